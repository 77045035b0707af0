// Credentials that their issuers mark, so that they are known under any name. The marks were checked against the rules
// of gitleaks and secretlint. Lengths are left open, since issuers change them and masking need not be exact.

/** Each is followed by a long random part. */
const PREFIXES = `
  gh[pousr]_ github_pat_ gl(?:pat|dt|rt|ptt|cbt|ft|ffct|imt|agent|oas|soat)- GR1348941 npm_ pypi-AgE rubygems_ CLOJARS_
  dckr_(?:pat|oat)_ AKCp cmVmd sgp_ pul- pnu_ ico- PMAK- rdme_ lin_api_ ntn_ figd_ ATATT3 vc[piark]_
  xox[abeoprs][-.] xapp- SG\\. xkeysib- EAA[ACM] sq0(?:atp|csp)- [sr]k_(?:live|test|prod)_ whsec_ shp(?:at|ca|pa|ss)_
  shippo_(?:live|test)_ duffel_(?:live|test)_ EZ[AT]K FLWSECK[_-]
  sk- gsk_ pplx- hf_ api_org_ ABSK bedrock-api-key-
  AIza GOCSPX- ya29\\. LTAI do[opr]_v1_ HRKU- fo1_ fm[12][ar]?_ tk-us- pscale_(?:tkn|oauth|pw)_ sha256~ p8e- fio-u-
  hv[sbr]\\. dp\\.(?:pt|st|sa|ct)\\. ops_eyJ AGE-SECRET-KEY-
  glc_ glsa_ eyJrIjoi dt0[cs]\\d\\d\\. sntry[su]_ NR(?:AK|II|JS)- hc[a-z][il]k_`;

const OTHER_FORMS = [
  /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}/, // AWS
  /[\w~.]{3}\dQ~[\w~.-]{31,}/, // Microsoft Entra
  /dapi[\da-f]{32}[\d-]*|SK[\da-f]{32}|[\da-f]{32}-us\d\d?|key-[\da-f]{32}/, // Databricks, Twilio, Mailchimp, Mailgun
  /\w{14}\.atlasv1\.[\w=-]{20,}|pat\w{14}\.[\da-f]{64}|[ps]at\.[\w-]{22}\.\w{24}\.\w{20}/, // Terraform, Airtable, Harness
  /A3-[A-Z\d]{6}-[A-Z\d-]{29,}|API-[A-Z\d]{26,}|v1\.0-[\da-f]{24}-[\da-f]{100,}/, // 1Password, Octopus, Cloudflare
  /\d{5,16}:A[\w-]{34,}|\d{8,10}:[\w-]{35}(?![\w-])|bot\d{5,16}:[\w-]{16,}/, // Telegram
  /eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*|ZXlK[\w+/=-]{40,}|LS0tLS1CRUdJTi[\w+/]{0,16}(?:UFJJVkFU|SSVZBVE|BSSVZB|UklWQVRF)[\w+/=]*/, // a JWT; it or a private key in Base64
];

const prefixed = `(?:${PREFIXES.trim().split(/\s+/).join("|")})(?=[a-z_-]{0,64}[A-Z\\d])[\\w-]{11}[\\w+/-]{5,}(?:\\.[\\w-]{8,}){0,3}=*`;

export const VENDOR_TOKEN = new RegExp(
  `(?<![\\w-])(?:(${prefixed})|${OTHER_FORMS.map(({ source }) => source).join("|")})`,
  "g",
);

/** The rest of such a URL is all that it takes to post. */
export const WEBHOOK =
  /(hooks\.slack\.com\/(?:services|workflows|triggers)\/|discord(?:app)?\.com\/api\/webhooks\/|\.webhook\.office\.com\/|outlook\.office\.com\/webhook\/|hooks\.zapier\.com\/hooks\/|hc-ping\.com\/|nosnch\.in\/|\/with\/key\/|events\.pagerduty\.com\/integration\/)([^\s'"`]+)/g;

/** bcrypt, Argon2, crypt(3) and htpasswd, with `$` doubled too, as Compose has it. A hash can be cracked at leisure. */
export const PASSWORD_HASH =
  /\${1,2}(?:2[abxy]?|apr1|argon2(?:id?|d)|scrypt|pbkdf2[\w-]{0,10}|[156y])\$[\w./+=,$-]{20,}|\{S?SHA\d{0,3}\}[\w+/=]{20,}/g;
