ALTER TABLE plants ADD COLUMN timing TEXT;
ALTER TABLE stock ADD COLUMN minimum_days NUMERIC;
ALTER TABLE stock ADD COLUMN maximum_days NUMERIC;
ALTER TABLE stock ADD COLUMN shortfall_cost NUMERIC;
ALTER TABLE demand ADD COLUMN weight NUMERIC;
ALTER TABLE lines ADD COLUMN parts_overlap INTEGER;
ALTER TABLE syrups ADD COLUMN mix_hours NUMERIC;
ALTER TABLE syrups ADD COLUMN keeps_hours NUMERIC;
ALTER TABLE batches ADD COLUMN start NUMERIC;
ALTER TABLE batches ADD COLUMN opening INTEGER NOT NULL DEFAULT 0;
ALTER TABLE transfers ADD COLUMN hour NUMERIC;
ALTER TABLE scenarios ADD COLUMN own_cost NUMERIC NOT NULL DEFAULT 0;

-- SQLite cannot add a foreign key to a table, so this one is made anew.
ALTER TABLE tanks RENAME TO old_tanks;

CREATE TABLE tanks (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    tank TEXT,
    site TEXT,
    capacity NUMERIC,
    max_batches INTEGER,
    clean_hours NUMERIC,
    starts_with TEXT,
    litres NUMERIC,
    ready TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, tank) REFERENCES tank_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id, starts_with) REFERENCES syrup_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
)
 WITHOUT ROWID;

INSERT INTO tanks (plant_id, position, tank, site, capacity, max_batches)
SELECT plant_id, position, tank, site, capacity, max_batches FROM old_tanks;
DROP TABLE old_tanks;

CREATE TABLE crew_shifts (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    site TEXT,
    days TEXT,
    start TEXT,
    "end" TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
)
 WITHOUT ROWID;

CREATE TABLE attributes (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    attribute TEXT,
    value TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
)
 WITHOUT ROWID;

CREATE TABLE flexibility (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    customer TEXT,
    after_days NUMERIC,
    less_percent NUMERIC,
    more_percent NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
)
 WITHOUT ROWID;

CREATE TABLE changeover_rules (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    attribute TEXT,
    "from" TEXT,
    "to" TEXT,
    hours NUMERIC,
    cost NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
)
 WITHOUT ROWID;

CREATE TABLE tank_lines (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    tank TEXT,
    line TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, tank) REFERENCES tank_names (plant_id, name),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
)
 WITHOUT ROWID;

CREATE TABLE feeds (
    plan_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    batch INTEGER NOT NULL,
    line TEXT NOT NULL,
    start NUMERIC NOT NULL,
    "end" NUMERIC NOT NULL,
    more TEXT,
    PRIMARY KEY (plan_id, position),
    FOREIGN KEY(plan_id, batch) REFERENCES batches (plan_id, position),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
)
 WITHOUT ROWID;

CREATE TABLE sources (
    scenario_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    "table" TEXT NOT NULL,
    mode TEXT NOT NULL,
    digest TEXT NOT NULL,
    modified NUMERIC NOT NULL,
    late_orders TEXT,
    numbered INTEGER NOT NULL,
    site TEXT,
    origin TEXT,
    path TEXT NOT NULL,
    answers TEXT NOT NULL,
    headings TEXT NOT NULL,
    added TEXT NOT NULL,
    PRIMARY KEY (scenario_id, position),
    FOREIGN KEY(scenario_id) REFERENCES scenarios (id)
)
 WITHOUT ROWID;

CREATE TABLE order_book (
    scenario_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    part TEXT NOT NULL,
    product TEXT NOT NULL,
    site TEXT NOT NULL,
    due TEXT NOT NULL,
    label TEXT,
    quantity NUMERIC NOT NULL,
    PRIMARY KEY (scenario_id, position),
    FOREIGN KEY(scenario_id) REFERENCES scenarios (id)
)
 WITHOUT ROWID;

CREATE TABLE progress (
    scenario_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT NOT NULL,
    product TEXT NOT NULL,
    since TEXT NOT NULL,
    until TEXT NOT NULL,
    planned NUMERIC NOT NULL,
    good NUMERIC NOT NULL,
    scrap NUMERIC NOT NULL,
    PRIMARY KEY (scenario_id, position),
    FOREIGN KEY(scenario_id) REFERENCES scenarios (id)
)
 WITHOUT ROWID;
