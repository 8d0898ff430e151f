export type CommandName = 'solve' | 'geocode' | 'matrix' | 'learn' | 'region' | 'serve';

export const OVERVIEW = `Tournee plans the routes of a fleet on OpenStreetMap streets.

Usage: tournee COMMAND [OPTIONS]

Commands:
  solve INPUT...      Plan routes for a scenario, a workbook or CSV files
  geocode INPUT       Find the points of a sheet's addresses
  matrix POINTS.csv   Compute travel times and distances between points
  learn FILE...       Learn speeds from GPS traces and trips
  region [EXTRACT]    Build a region file for a town, or from an OpenStreetMap extract
  serve               Serve the app and the REST routes

Options:
  -h, --help          Show this, or after a command its own help
  -v, --version       Show the version

Exit status: 0 done, 1 not solved or failed, 2 wrong usage.`;

const ROADS = '--roads FILE           A region file or an OSM extract (default: the Montevideo demo)';

const TRAFFIC = '--traffic WHICH        typical, light, heavy, none, or a file of learned speeds';

const ENCODING = '--encoding NAME        Of text that is not Unicode, such as windows-1250 (default: detected)';

const MEND = '--mend TYPED=MEANT     Read every cell that says TYPED as MEANT (repeatable)';

export const HELP: Record<CommandName, string> = {
  solve: `Usage: tournee solve INPUT... [OPTIONS]

Plans routes and prints a summary. INPUT is a scenario (JSON), a workbook (xlsx, xls, ods),
or CSV files named after their tables, such as orders.csv. Ctrl-C stops and keeps the best plan.

Options:
  ${ROADS}
  ${TRAFFIC}
                         (default: the scenario's setting, or else free-flow times)
  --out FILE             Write the result as JSON, also when the solve fails;
                         or the plan, if FILE ends in .xlsx, .csv, .geojson or .gpx
  --time SECONDS         Bound the search (default: 1 to 60, by the number of orders)
  --iterations N         Bound the search by steps; the same input, seed and threads
                         then give the same plan
  --seed N               Seed of the search (default: 1)
  --threads N            Threads to use (default: by the cores and the problem's size)
  --start HOW            afresh (default), improve a saved plan, or only insert new orders
  --table FILE=TABLE     Read a file or sheet as orders, depots, routes or another table
  --column HEADER=FIELD  Read a column as a field, as "Kegs=DeliveryQuantities:kegs",
                         or as "Note=own" to plan without it; may be repeated
  --dates ORDER          day-first or month-first, for a date such as 03/04
  --coordinates HOW      as-written or swapped, where latitude and longitude look swapped
  --decimal MARK         point or comma, for a number such as 1,250
  ${ENCODING}
  --hours WORD=HOURS     What "morning" or "ASAP" means, such as morning=08:00-12:00
                         (repeatable); or usual, for the proposed hours
  --day DAY              Of several dates in a sheet: the one to plan, each, week, or together
  --depot NAME           Of several depots: that of routes which name none
  --depot-row NAME       Of stops called like a depot: the one that is, all, or none
  ${MEND}`,
  geocode: `Usage: tournee geocode INPUT --out FILE [OPTIONS]

Looks a sheet's addresses up on the map, and writes its rows as CSV, in order, with Lon, Lat
and Match (sure, doubtful or none) added. Prints why a row is not sure. Rows that are not
found do not fail the command.

Options:
  --out FILE             Where to write the rows
  --column HEADER=PART   Read a column as address, houseNumber, postcode or city (repeatable)
  --coordinates HOW      swapped, to exchange latitude and longitude in rows that have them;
                         or as-written (default)
  ${ENCODING}
  ${MEND}
  ${ROADS}`,
  matrix: `Usage: tournee matrix POINTS.csv --out FILE [OPTIONS]

Reads "lon,lat" lines and writes {times, distances} in seconds and metres, by car, with
null where there is no way. Prints the time of each stage.

Options:
  --out FILE             Where to write the matrix
  ${ROADS}
  ${TRAFFIC}
                         (default: free-flow times)
  --departure TIME       When each leg begins in that traffic, such as 2026-03-10T08:30,
                         by the local clock (default: a weekday at 10:00)
  --threads N            Threads to use (default: by the cores)`,
  learn: `Usage: tournee learn FILE... --out FILE [OPTIONS]

Learns the speeds of streets from GPS traces (GPX or CSV) and trips (CSV), for --traffic.
Name an earlier file of speeds among them to add to it. Prints what was used and left
out, and the error before and after on legs that were left out of the learning.

Options:
  --out FILE             Where to write the speeds, as JSON
  ${ROADS}
  --time-zone ZONE       Of times that name none, such as UTC (default: the region's)
  --dates ORDER          day-first or month-first, for a date such as 03/04`,
  region: `Usage: tournee region EXTRACT --out FILE [OPTIONS]
       tournee region --town NAME --out FILE [OPTIONS]

Builds a region file from an OpenStreetMap extract (.osm.pbf, .osm or .osm.gz).
With --town the extract is cut to the town; if none is given, SliceOSM is asked for one.

Options:
  --out FILE             Where to write the region
  --town NAME            Such as Heidelberg or "Springfield, IL"
  --size KM              The side of the square around it (default: 12 to 60, by its people)
  --from URL             A host's catalogue.json, to try for a ready region first
  --slice-server URL     Another SliceOSM server (default: https://slice.openstreetmap.us/)
  --catalogue FILE       Enter the region in this catalogue, for a host to offer to the app
  --addresses SOURCE     Add house numbers: an address file, "overture", or the URL of a copy
                         of its catalogue (repeatable). EXTRACT may then be a region file
  --credit TEXT          The credit that the address files' licence asks for
  --bbox W,S,E,N         Keep only this box, in degrees
  --name NAME            What the app calls the region (default: the town's or file's name)`,
  serve: `Usage: tournee serve [OPTIONS]

Serves the app, and the REST routes under /arcgis/rest/services/World/.

Options:
  --port N               Default: PORT from the environment, or 8080; 0 takes any free port
  --host H               Address to listen on (default: 127.0.0.1)
  ${ROADS}
  ${TRAFFIC},
                         for requests that set none (default: free-flow times)
  --token TEXT           Require this token on the REST routes (or set TOURNEE_TOKEN)
  --allow-host NAME      Also answer under this host name, as behind a proxy (repeatable)
  --allow-origin ORIGIN  Let pages of this origin call the REST routes (repeatable)
  --allow-url HOST       Fetch tables given by URL from this host or host:port (repeatable)
  --time SECONDS         Search time of each job (default: 1 to 60, by the number of orders)
  --iterations N         Bound each search by steps
  --workers N            Jobs that run at once (default: the cores, at most 4)
  --queue N              Jobs that may wait (default: 256)
  --max-body MB          Largest request (default: 32)
  --timeout SECONDS      Longest that a job may run (default: 900)
  --keep MINUTES         How long results are kept (default: 60)`,
};
