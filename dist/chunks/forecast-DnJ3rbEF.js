import { t as withForecast } from "./forecast-CTQVzhCn.js";

export { withForecast };