import { t as withForecast } from "./forecast-BR04hT5U.js";

export { withForecast };