// Facts that the packages lack.

/** Postal code, FIPS code, name, 2020 census population, HHS region and census division (0 for none). */
export const US_STATES: [string, number, string, number, number, number][] = [
  ["AL", 1, "Alabama", 5_024_279, 4, 6],
  ["AK", 2, "Alaska", 733_391, 10, 9],
  ["AZ", 4, "Arizona", 7_151_502, 9, 8],
  ["AR", 5, "Arkansas", 3_011_524, 6, 7],
  ["CA", 6, "California", 39_538_223, 9, 9],
  ["CO", 8, "Colorado", 5_773_714, 8, 8],
  ["CT", 9, "Connecticut", 3_605_944, 1, 1],
  ["DE", 10, "Delaware", 989_948, 3, 5],
  ["DC", 11, "District of Columbia", 689_545, 3, 5],
  ["FL", 12, "Florida", 21_538_187, 4, 5],
  ["GA", 13, "Georgia", 10_711_908, 4, 5],
  ["HI", 15, "Hawaii", 1_455_271, 9, 9],
  ["ID", 16, "Idaho", 1_839_106, 10, 8],
  ["IL", 17, "Illinois", 12_812_508, 5, 3],
  ["IN", 18, "Indiana", 6_785_528, 5, 3],
  ["IA", 19, "Iowa", 3_190_369, 7, 4],
  ["KS", 20, "Kansas", 2_937_880, 7, 4],
  ["KY", 21, "Kentucky", 4_505_836, 4, 6],
  ["LA", 22, "Louisiana", 4_657_757, 6, 7],
  ["ME", 23, "Maine", 1_362_359, 1, 1],
  ["MD", 24, "Maryland", 6_177_224, 3, 5],
  ["MA", 25, "Massachusetts", 7_029_917, 1, 1],
  ["MI", 26, "Michigan", 10_077_331, 5, 3],
  ["MN", 27, "Minnesota", 5_706_494, 5, 4],
  ["MS", 28, "Mississippi", 2_961_279, 4, 6],
  ["MO", 29, "Missouri", 6_154_913, 7, 4],
  ["MT", 30, "Montana", 1_084_225, 8, 8],
  ["NE", 31, "Nebraska", 1_961_504, 7, 4],
  ["NV", 32, "Nevada", 3_104_614, 9, 8],
  ["NH", 33, "New Hampshire", 1_377_529, 1, 1],
  ["NJ", 34, "New Jersey", 9_288_994, 2, 2],
  ["NM", 35, "New Mexico", 2_117_522, 6, 8],
  ["NY", 36, "New York", 20_201_249, 2, 2],
  ["NC", 37, "North Carolina", 10_439_388, 4, 5],
  ["ND", 38, "North Dakota", 779_094, 8, 4],
  ["OH", 39, "Ohio", 11_799_448, 5, 3],
  ["OK", 40, "Oklahoma", 3_959_353, 6, 7],
  ["OR", 41, "Oregon", 4_237_256, 10, 9],
  ["PA", 42, "Pennsylvania", 13_002_700, 3, 2],
  ["RI", 44, "Rhode Island", 1_097_379, 1, 1],
  ["SC", 45, "South Carolina", 5_118_425, 4, 5],
  ["SD", 46, "South Dakota", 886_667, 8, 4],
  ["TN", 47, "Tennessee", 6_910_840, 4, 6],
  ["TX", 48, "Texas", 29_145_505, 6, 7],
  ["UT", 49, "Utah", 3_271_616, 8, 8],
  ["VT", 50, "Vermont", 643_077, 1, 1],
  ["VA", 51, "Virginia", 8_631_393, 3, 5],
  ["WA", 53, "Washington", 7_705_281, 10, 9],
  ["WV", 54, "West Virginia", 1_793_716, 3, 5],
  ["WI", 55, "Wisconsin", 5_893_718, 5, 3],
  ["WY", 56, "Wyoming", 576_851, 8, 8],
  ["AS", 60, "American Samoa", 49_710, 9, 0],
  ["GU", 66, "Guam", 153_836, 9, 0],
  ["MP", 69, "Northern Mariana Islands", 47_329, 9, 0],
  ["PR", 72, "Puerto Rico", 3_285_874, 2, 0],
  ["VI", 78, "Virgin Islands", 87_146, 2, 0],
];

/** In the Census Bureau's order, each with its region. */
export const CENSUS_DIVISIONS: [division: string, region: string][] = [
  ["New England", "Northeast"],
  ["Middle Atlantic", "Northeast"],
  ["East North Central", "Midwest"],
  ["West North Central", "Midwest"],
  ["South Atlantic", "South"],
  ["East South Central", "South"],
  ["West South Central", "South"],
  ["Mountain", "West"],
  ["Pacific", "West"],
];

/** 2020 census. */
export const NEW_YORK_CITY_POPULATION = 8_804_190;

/** GeoNames lists them beside the city, whose figure already holds them. */
export const BOROUGHS = ["Brooklyn", "Queens", "Manhattan", "The Bronx", "Staten Island"];

/** Country, GeoNames' code, names, and population (AGES 2022, ONS 2017-18), to the thousand. */
export const PROVINCES: ["AT" | "GB", string, string[], number][] = [
  ["AT", "01", ["Burgenland"], 299_000],
  ["AT", "02", ["Kärnten", "Carinthia"], 566_000],
  ["AT", "03", ["Niederösterreich", "Lower Austria"], 1_708_000],
  ["AT", "04", ["Oberösterreich", "Upper Austria"], 1_512_000],
  ["AT", "05", ["Salzburg"], 564_000],
  ["AT", "06", ["Steiermark", "Styria"], 1_257_000],
  ["AT", "07", ["Tirol", "Tyrol"], 766_000],
  ["AT", "08", ["Vorarlberg"], 403_000],
  ["AT", "09", ["Wien"], 1_951_000],
  ["GB", "ENG", ["England", "United Kingdom, England"], 55_619_000],
  ["GB", "SCT", ["Scotland", "United Kingdom, Scotland"], 5_425_000],
  ["GB", "WLS", ["Wales", "United Kingdom, Wales"], 3_139_000],
  ["GB", "NIR", ["Northern Ireland", "United Kingdom, Northern Ireland"], 1_885_000],
];

/** Where `country-json` has no figure: about 2018, rounded. */
export const OTHER_POPULATIONS: Record<string, number> = {
  TW: 23_600_000,
  XK: 1_800_000,
  CW: 160_000,
  JE: 105_000,
  IM: 84_000,
  GG: 63_000,
  SX: 41_000,
  MF: 35_000,
  BQ: 26_000,
};

/** What agencies and `country-json` call a place, beside its ISO names. By gazetteer id. */
export const ALIASES: Record<string, string[]> = {
  US: ["National", "nat", "USA", "United States", "US National"],
  "US-DC": ["Washington DC"],
  MP: ["Commonwealth of the Northern Mariana Islands", "CNMI"],
  VI: ["US Virgin Islands", "United States Virgin Islands"],
  AT: ["Österreich"],
  BN: ["Brunei"],
  BO: ["Bolivia (Plurinational State of)"],
  BQ: ["Bonaire Sint Eustatius and Saba"],
  CD: [
    "Congo (Kinshasa)",
    "Democratic Republic of Congo",
    "The Democratic Republic of Congo",
    "DR Congo",
  ],
  CG: ["Congo (Brazzaville)"],
  CV: ["Cabo Verde"],
  DE: ["Deutschland"],
  FJ: ["Fiji Islands"],
  FK: ["Falkland Islands"],
  FM: ["Micronesia", "Micronesia (country)"],
  FO: ["Faeroe Islands"],
  GB: ["United Kingdom of Great Britain and Northern Ireland"],
  HK: ["China, Hong Kong SAR"],
  IR: ["Iran (Islamic Republic of)"],
  KP: ["Korea, North", "Democratic People's Republic of Korea"],
  KR: ["Korea, South"],
  LA: ["Laos"],
  MD: ["Moldova", "Republic of Moldova"],
  MK: ["Macedonia", "The former Yugoslav Republic of Macedonia"],
  MM: ["Burma"],
  NL: ["Netherlands (Kingdom of the)"],
  PS: ["West Bank and Gaza", "occupied Palestinian territory, including east Jerusalem"],
  SY: ["Syria"],
  SZ: ["Swaziland"],
  TL: ["East Timor", "Timor"],
  TR: ["Turkey"],
  VA: ["Holy See", "Vatican"],
  VE: ["Venezuela (Bolivarian Republic of)"],
  VN: ["Viet Nam"],
  XK: [
    "Kosovo (in accordance with Security Council resolution 1244 (1999))",
    "Kosovo (in accordance with UN Security Council resolution 1244 (1999))",
  ],
};

/** Other names of cities, by GeoNames' name. */
export const CITY_ALIASES: Record<string, string[]> = {
  Köln: ["Cologne"],
  Munich: ["München"],
  Nürnberg: ["Nuremberg"],
  Genève: ["Geneva"],
  Göteborg: ["Gothenburg"],
  Kyiv: ["Kiev"],
  "Frankfurt am Main": ["Frankfurt"],
};
