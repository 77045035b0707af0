import { t as withForecast } from "./forecast-CRB9Dxr4.js";

export { withForecast };