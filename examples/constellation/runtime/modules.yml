# The functions that the server registers, besides the standard library.
plugins:
  ClassifyTopic:
    version: "1.2"
    parameters: [{ name: text, type: String }]
    returns: String
  FraudScore:
    version: "2.0"
    parameters: [{ name: customer, type: String }]
    returns: Int
  LoyaltyYears:
    version: "1.0"
    parameters: [{ name: customer, type: String }]
    returns: Int
