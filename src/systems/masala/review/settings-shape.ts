import {
  boolean,
  either,
  type Fields,
  list,
  map,
  nothing,
  number,
  object,
  type Shape,
  text,
  withDefault,
} from "../../../syntax/shape.ts";
import { int32 } from "./loader.ts";

const string = (fallback = ""): Shape => withDefault(text(), fallback);
const whole = (fallback: number): Shape => withDefault(int32, fallback);
const many = (item: Shape, key: string): Shape => withDefault(either(list(item, { key }), nothing), []);
const named = (item: Shape): Shape => withDefault(either(map(item), nothing), {});
const service = (fields: Fields): Shape =>
  withDefault(object({ IsEnabled: withDefault(boolean, true), ...fields }), {});

const queue = object({
  Name: string(),
  Code: string(),
  Description: string(),
  IsActive: withDefault(boolean, true),
  AutoArchiveDays: whole(180),
  SlaDefaults: named(int32),
  UrgencyMultipliers: named(number()),
});

/** `masala_config.json`. */
export const settingsShape = object({
  AppInstanceName: string("Ticket Masala"),
  AppDescription: string(),
  DefaultSlaThresholdDays: whole(30),
  Queues: many(queue, "Code"),
  GerdaAI: service({
    SpamDetection: service({
      TimeWindowMinutes: whole(60),
      MaxTicketsPerUser: whole(5),
      Action: string("AutoMerge"),
      GroupedTicketPrefix: string("[GROUPED] "),
    }),
    ComplexityEstimation: service({
      CategoryComplexityMap: many(object({ Category: string(), EffortPoints: whole(5) }), "Category"),
      DefaultEffortPoints: whole(5),
    }),
    Ranking: service({
      SlaWeight: whole(100),
      ComplexityWeight: whole(1),
      RecalculationFrequencyMinutes: whole(1440),
    }),
    Dispatching: service({
      MinHistoryForAffinityMatch: whole(3),
      MaxAssignedTicketsPerAgent: whole(15),
      RetrainRecommendationModelFrequencyHours: whole(24),
    }),
    Anticipation: service({
      ForecastHorizonDays: whole(30),
      InflowHistoryYears: whole(3),
      MinHistoryForForecasting: whole(90),
      CapacityRefreshFrequencyHours: whole(12),
      RiskThresholdPercentage: whole(20),
    }),
  }),
});
