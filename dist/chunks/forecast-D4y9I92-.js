import { t as withForecast } from "./forecast-Q_ckBngY.js";

export { withForecast };