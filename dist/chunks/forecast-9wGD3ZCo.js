import { t as withForecast } from "./forecast-Bn1sUSj5.js";

export { withForecast };