# What the deployed service has. Upgrade this file with it.
plugins:
  trim: "1.0"
  uppercase: "1.0"
  redact: "1.2"
