# The modules that the server registers, besides the standard library.
plugins:
  ClassifyTopic: "1.2"
  FraudScore: "2.0"
  LoyaltyYears: "1.0"
