CREATE TABLE plans (
    id INTEGER NOT NULL,
    origin TEXT,
    frozen_until NUMERIC,
    objective NUMERIC,
    bound NUMERIC,
    seconds NUMERIC,
    summary_more TEXT,
    more TEXT,
    PRIMARY KEY (id)
);

CREATE TABLE plants (
    id INTEGER NOT NULL,
    name TEXT,
    objective TEXT,
    costs_per_days NUMERIC,
    currency TEXT,
    PRIMARY KEY (id)
);

CREATE TABLE arrangement_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE batches (
    plan_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    tank TEXT NOT NULL,
    period TEXT NOT NULL,
    syrup TEXT NOT NULL,
    litres NUMERIC NOT NULL,
    more TEXT,
    PRIMARY KEY (plan_id, position),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
) WITHOUT ROWID;

CREATE TABLE extra_sales (
    plan_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT NOT NULL,
    site TEXT NOT NULL,
    period TEXT NOT NULL,
    quantity NUMERIC NOT NULL,
    more TEXT,
    PRIMARY KEY (plan_id, position),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
) WITHOUT ROWID;

CREATE TABLE line_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE mold_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE period_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE product_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE runs (
    plan_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT NOT NULL,
    start NUMERIC NOT NULL,
    "end" NUMERIC NOT NULL,
    product TEXT,
    quantity NUMERIC,
    pin TEXT,
    not_before NUMERIC,
    note TEXT NOT NULL,
    more TEXT,
    PRIMARY KEY (plan_id, position),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
) WITHOUT ROWID;

CREATE TABLE scenarios (
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    is_current INTEGER NOT NULL,
    plant_id INTEGER NOT NULL,
    plan_id INTEGER,
    out_of_date INTEGER NOT NULL,
    note TEXT NOT NULL,
    parent TEXT,
    now TEXT,
    PRIMARY KEY (id),
    UNIQUE (name),
    FOREIGN KEY(plant_id) REFERENCES plants (id),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
);

CREATE TABLE site_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE syrup_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE tank_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE tool_names (
    plant_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE transfers (
    plan_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    period TEXT NOT NULL,
    quantity NUMERIC NOT NULL,
    more TEXT,
    PRIMARY KEY (plan_id, position),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
) WITHOUT ROWID;

CREATE TABLE arrangement_changes (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    "from" TEXT,
    "to" TEXT,
    hours NUMERIC,
    cost NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, "from") REFERENCES arrangement_names (plant_id, name),
    FOREIGN KEY(plant_id, "to") REFERENCES arrangement_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE arrangements (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    arrangement TEXT,
    lanes TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, arrangement) REFERENCES arrangement_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE changeovers (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    "from" TEXT,
    "to" TEXT,
    hours NUMERIC,
    cost NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id, "from") REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, "to") REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE conveyors (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    conveyor TEXT,
    width NUMERIC,
    faces TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE demand (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    site TEXT,
    due TEXT,
    quantity NUMERIC,
    max_quantity NUMERIC,
    "order" TEXT,
    customer TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE downtime (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    start TEXT,
    "end" TEXT,
    reason TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE incompatible (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    other TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, other) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE kept_plans (
    scenario_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    plant_id INTEGER NOT NULL,
    plan_id INTEGER NOT NULL,
    kept_at TEXT NOT NULL,
    week_start TEXT,
    issue INTEGER,
    PRIMARY KEY (scenario_id, position),
    FOREIGN KEY(scenario_id) REFERENCES scenarios (id),
    FOREIGN KEY(plant_id) REFERENCES plants (id),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
) WITHOUT ROWID;

CREATE TABLE limits (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    site TEXT,
    period TEXT,
    crew_hours NUMERIC,
    syrup_batches INTEGER,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id, period) REFERENCES period_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE line_limits (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    period TEXT,
    hours NUMERIC,
    max_changeovers INTEGER,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id, period) REFERENCES period_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE line_molds (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    mold TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id, mold) REFERENCES mold_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE lines (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    site TEXT,
    keeps_setup INTEGER,
    starts_with TEXT,
    max_changeovers INTEGER,
    face_width NUMERIC,
    rotations_per_hour NUMERIC,
    stop_hours NUMERIC,
    stop_cost NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id, starts_with) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE loadings (
    plan_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    run INTEGER NOT NULL,
    conveyor TEXT NOT NULL,
    arrangement TEXT NOT NULL,
    lanes TEXT NOT NULL,
    faces TEXT NOT NULL,
    PRIMARY KEY (plan_id, position),
    FOREIGN KEY(plan_id, run) REFERENCES runs (plan_id, position),
    FOREIGN KEY(plan_id) REFERENCES plans (id)
) WITHOUT ROWID;

CREATE TABLE molds (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    mold TEXT,
    width NUMERIC,
    count INTEGER,
    change_hours NUMERIC,
    change_cost NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, mold) REFERENCES mold_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE mounted (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    conveyor TEXT,
    arrangement TEXT,
    lanes TEXT,
    faces TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id, arrangement) REFERENCES arrangement_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE overtime (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    start TEXT,
    "end" TEXT,
    reason TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE period_values (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    period TEXT,
    site TEXT,
    holding_cost NUMERIC,
    margin NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, period) REFERENCES period_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE periods (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    period TEXT,
    start TEXT,
    "end" TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, period) REFERENCES period_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE products (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    holding_cost NUMERIC,
    late_cost NUMERIC,
    margin NUMERIC,
    mold TEXT,
    color TEXT,
    tool TEXT,
    syrup TEXT,
    syrup_per_unit NUMERIC,
    description TEXT,
    unit TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, mold) REFERENCES mold_names (plant_id, name),
    FOREIGN KEY(plant_id, tool) REFERENCES tool_names (plant_id, name),
    FOREIGN KEY(plant_id, syrup) REFERENCES syrup_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE rates (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    product TEXT,
    units_per_hour NUMERIC,
    unit_cost NUMERIC,
    setup_hours NUMERIC,
    setup_cost NUMERIC,
    min_lot NUMERIC,
    lot_multiple NUMERIC,
    ramp_hours NUMERIC,
    ramp_units NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE receipts (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    site TEXT,
    due TEXT,
    quantity NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE routes (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    "from" TEXT,
    "to" TEXT,
    product TEXT,
    unit_cost NUMERIC,
    lead_periods INTEGER,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, "from") REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id, "to") REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE shifts (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    days TEXT,
    start TEXT,
    "end" TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE sites (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    site TEXT,
    storage_capacity NUMERIC,
    crews INTEGER,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE stock (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    product TEXT,
    site TEXT,
    opening NUMERIC,
    minimum NUMERIC,
    maximum NUMERIC,
    holding_cost NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, product) REFERENCES product_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE structures (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT,
    counts TEXT,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, line) REFERENCES line_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE syrups (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    syrup TEXT,
    min_batch NUMERIC,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, syrup) REFERENCES syrup_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE tanks (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    tank TEXT,
    site TEXT,
    capacity NUMERIC,
    max_batches INTEGER,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, tank) REFERENCES tank_names (plant_id, name),
    FOREIGN KEY(plant_id, site) REFERENCES site_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;

CREATE TABLE tools (
    plant_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    tool TEXT,
    count INTEGER,
    PRIMARY KEY (plant_id, position),
    FOREIGN KEY(plant_id, tool) REFERENCES tool_names (plant_id, name),
    FOREIGN KEY(plant_id) REFERENCES plants (id)
) WITHOUT ROWID;
