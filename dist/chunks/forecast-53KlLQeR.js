import { t as withForecast } from "./forecast-bE55rIOX.js";

export { withForecast };