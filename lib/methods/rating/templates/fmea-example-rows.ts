// An ammonia refrigeration plant. The plant, its failures and every score are made up.

/** The scores are for severity, occurrence and detection, with a cell for each of four experts. */
export type ExampleRow = [
  mode: string,
  effect: string,
  cause: string,
  controls: string,
  scores: [severity: string, occurrence: string, detection: string],
];

export interface ExampleSystem {
  id: string;
  name: string;
  /** Starts the reference of each of its rows. */
  code: string;
  purpose: string;
  rows: ExampleRow[];
}

// biome-ignore format: a table
export const SYSTEMS: ExampleSystem[] = [
  {
    id: "compressor", name: "Compressor", code: "C", purpose: "Raise the vapour to condensing pressure",
    rows: [
      ["Shaft seal leaks", "Ammonia in the machine room", "Seal faces worn", "Gas detector; weekly check of the oil drip", ["9 9 8 9", "6 6 7 5", "3 3 4 3"]],
      ["Shaft seal leaks", "Ammonia in the machine room", "Coupling misaligned after overhaul", "Alignment by straight edge; gas detector", ["9 9 8 9", "4 4 5 4", "4 3 4 4"]],
      ["Bearing seizes", "Compressor stops; the store warms", "Oil pump fails", "Trip on low oil pressure", ["8 8 8 7", "3 3 4 3", "2 2 2 3"]],
      ["Bearing seizes", "Compressor stops; the store warms", "Water or dirt in the oil", "Oil sampled once a year", ["8 8 8 7", "5 4 5 4", "7 7 6 8"]],
      ["Casing cracks", "Large release in the machine room", "Liquid drawn in from the separator", "High-level trip on the separator", ["10 10 10 9", "3 2 3 3", "5 5 6 5"]],
      ["Motor trips", "Cooling is lost until the standby starts", "Winding overheats", "Thermistors; standby compressor", ["6 6 5 6", "4 4 4 5", "2 2 2 2"]],
      ["Capacity slide sticks", "Room temperature drifts", "Solenoid valve fouled", "Temperature alarm", ["5 5 4 5", "6 5 6 6", "4 4 3 4"]],
      ["Oil carries over", "Coolers lose capacity over months", "Coalescing filter torn", "Oil top-ups are logged", ["4 4 5 4", "5 5 5 6", "6 7 6 6"]],
    ],
  },
  {
    id: "condenser", name: "Condenser", code: "K", purpose: "Reject heat and condense the vapour",
    rows: [
      ["Pressure runs high", "Compressor trips on hot days", "Scale on the coil", "Water treatment; pressure trend", ["7 7 6 7", "6 7 6 6", "4 4 5 4"]],
      ["Pressure runs high", "Compressor trips on hot days", "Air in the system", "Purged by hand each month", ["7 6 6 7", "5 5 6 5", "5 5 5 6"]],
      ["Fan stops", "Less capacity", "Belt breaks", "Daily round", ["5 5 5 4", "7 7 7 6", "4 4 3 4"]],
      ["Spray pump stops", "Less capacity", "Strainer blocked", "Flow switch with alarm", ["6 6 5 6", "6 6 7 6", "3 2 3 3"]],
      ["Coil leaks", "Ammonia in the water and the air outside", "Tubes corrode from outside", "Monthly test of the water's pH", ["9 9 9 8", "3 4 3 3", "6 6 7 6"]],
      ["Legionella grows", "Illness on the site or nearby", "Biocide dosing runs dry", "Weekly dip slides", ["10 9 10 10", "4 3 4 5", "5 5 6 6"]],
      ["Basin freezes", "Spray is lost in cold weather", "Basin heater fails", "Checked each autumn", ["3 3 4 3", "4 4 4 5", "5 6 5 5"]],
    ],
  },
  {
    id: "vessels", name: "Receiver and separator", code: "V", purpose: "Hold the liquid charge",
    rows: [
      ["Receiver ruptures", "The whole charge escapes; deaths on and off the site", "Flaw in a seam weld", "Design code; statutory inspection", ["10 10 10 10", "1 1 1 1", "6 7 6 7"]],
      ["Relief valve fails to open", "The vessel is overpressured in a fire", "Seat corroded shut", "Exchanged every five years", ["10 10 10 10", "2 2 3 2", "8 9 8 8"]],
      ["Relief valve lifts early", "Ammonia is vented above the roof", "Spring has weakened", "Sensor in the vent line", ["7 7 8 7", "3 3 3 4", "3 3 3 3"]],
      ["Sight glass breaks", "Liquid sprays in the machine room", "Struck during maintenance", "Guard; self-closing valves", ["9 9 9 9", "2 2 2 3", "4 4 3 4"]],
      ["Level reads low", "The separator overfills", "Oil coats the probe", "Compared with the glass each week", ["7 7 7 8", "5 5 4 5", "5 6 5 5"]],
      ["Oil drain is left open", "The operator is exposed to liquid ammonia", "The operator is called away", "Written procedure; mask", ["10 9 10 10", "4 6 2 4", "7 7 6 8"]],
      ["Liquid pump cavitates", "Coolers are starved", "Level too low after defrost", "Differential pressure switch", ["6 5 6 6", "6 6 6 7", "3 3 2 3"]],
    ],
  },
  {
    id: "pipework", name: "Pipework", code: "P", purpose: "Carry ammonia without loss",
    rows: [
      ["Pipe leaks", "Release on the roof, near the air intakes", "Corrosion under the insulation", "Cladding is looked over once a year", ["9 9 9 10", "6 7 3 7", "9 8 9 9"]],
      ["Pipe leaks", "Release in the machine room", "Vibration cracks a small branch", "Gas detector", ["9 9 8 9", "4 4 5 3", "7 7 7 6"]],
      ["Pipe bursts", "Large release where people work", "Liquid trapped between closed valves", "Isolation procedure", ["10 10 10 10", "2 3 2 2", "8 8 7 8"]],
      ["Pipe bursts", "Large release where people work", "Hydraulic shock at the end of defrost", "Valves open in two stages", ["10 10 10 10", "2 3 ? 2", "6 6 ? 5"]],
      ["Valve stem leaks", "A smell near the valve station", "Packing has hardened", "Weekly round with test paper", ["4 4 5 4", "8 8 7 8", "4 4 4 3"]],
      ["Flange weeps", "A smell near the joint", "Bolts relax with temperature cycles", "Weekly round with test paper", ["4 5 4 4", "6 6 5 6", "4 4 4 4"]],
      ["Isolating valve seizes", "A leak cannot be shut off quickly", "Never operated", "None", ["8 9 8 8", "5 5 6 4", "9 9 10 9"]],
      ["Labels cannot be read", "Work takes longer to plan", "Faded by the sun", "Yearly audit", ["2 3 2 3", "7 7 6 7", "3 3 3 2"]],
    ],
  },
  {
    id: "coolers", name: "Air coolers", code: "E", purpose: "Keep the store at −25 °C",
    rows: [
      ["Coil is punctured", "Ammonia in an occupied store; stock is lost", "Struck by a forklift's mast", "Driver training; gas detector", ["10 10 9 10", "4 5 4 3", "4 4 5 4"]],
      ["Coil ices up", "The room warms slowly", "Defrost valve stays shut", "Temperature alarm", ["5 5 6 5", "6 6 6 7", "4 3 4 4"]],
      ["Coil ices up", "The room warms slowly", "Door is left open", "Door alarm", ["5 4 5 5", "9 8 9 9", "3 3 2 3"]],
      ["Fan stops", "A warm spot in the racking", "Motor bearing worn", "Daily round", ["4 4 4 3", "6 6 5 6", "5 5 5 4"]],
      ["Drip tray overflows", "Ice on the floor; someone may slip", "Drain heater fails", "Daily round", ["7 9 5 9", "6 6 6 7", "5 5 4 5"]],
      ["Liquid valve sticks open", "The room runs too cold", "Dirt on the seat", "Low-temperature alarm", ["3 3 3 4", "4 4 5 4", "3 3 3 3"]],
      ["Hanger gives way", "The cooler drops and tears its pipes", "Weight of ice on corroded rods", "Looked over once a year", ["10 10 10 10", "2 1 2 2", "5 6 5 6"]],
    ],
  },
  {
    id: "protection", name: "Detection and ventilation", code: "G", purpose: "Find a leak and limit its harm",
    rows: [
      ["Gas detector misses a leak", "People walk into ammonia", "Sensor has aged", "Calibrated once a year", ["10 9 10 10", "5 5 4 5", "7 7 8 7"]],
      ["Gas detector misses a leak", "People walk into ammonia", "Left inhibited after work", "Permit to work", ["10 9 10 10", "3 4 3 5", "6 6 7 6"]],
      ["False gas alarm", "A needless evacuation", "Fumes from cleaning", "None", ["4 4 3 5", "7 7 7 6", "8 8 7 8"]],
      ["Emergency fan does not start", "Gas builds up in the machine room", "Damper has seized", "Run each month", ["9 9 10 9", "3 3 3 4", "4 4 4 4"]],
      ["Alarm is not heard", "People leave the store late", "Sounder iced over", "Weekly test", ["9 9 9 9", "3 2 3 3", "4 4 3 4"]],
      ["Safety shower is dry", "A burn is made worse", "Supply pipe frozen", "Trace heating; weekly test", ["9 8 9 9", "2 3 2 2", "4 4 4 5"]],
    ],
  },
  {
    id: "control", name: "Control and power", code: "S", purpose: "Run the plant within its limits",
    rows: [
      ["Plant stops", "The store warms within hours", "Mains supply fails", "Call-out alarm; hired generator", ["8 7 8 8", "5 5 6 5", "2 1 2 2"]],
      ["Plant stops", "The store warms within hours", "Controller's power supply fails", "Watchdog alarm; spare on site", ["8 7 8 8", "3 3 3 4", "2 2 2 2"]],
      ["High-pressure trip does not act", "Relief valves lift", "Switch has drifted", "Tested once a year", ["8 8 9 8", "3 3 2 3", "6 6 6 7"]],
      ["Room sensor reads low", "Stock spoils unnoticed", "Moisture in the probe", "Compared with a hand probe each week", ["7 7 7 8", "4 4 4 3", "4 5 4 4"]],
      ["Call-out reaches nobody", "A fault lasts all night", "Duty list is out of date", "Test call each month", ["7 7 6 7", "5 6 5 4", "5 5 5 6"]],
      ["Set points are changed", "The plant runs outside its limits", "Misuse of remote access", "One shared password", ["8 8 7 9", "? 3 ? ?", "? 8 ? 7"]],
      ["Trend log is lost", "A gap in the temperature records", "Disk is full", "None", ["3 3 2 3", "5 5 5 4", "7 8 7 7"]],
    ],
  },
];
