create extension if not exists postgis;

-- Distances run from the corridor's start in the direction of travel. They come from the piles, never from the geometry.
-- equations_mm holds the back and the ahead pile of each station equation; start_mm and end_mm count on through them.
create table corridor (
    id                 uuid primary key,
    name               text not null,
    unit               text not null,
    start_mm           bigint not null,
    end_mm             bigint not null,
    cell_length_mm     bigint not null check (cell_length_mm > 0),
    equations_mm       bigint[] not null,
    time_zone          text not null,
    centreline         geometry(LineString, 4326) not null,
    vertex_distances_m float8[] not null,
    note               text,
    warnings           jsonb not null,
    created_at         timestamptz not null
);
create index on corridor using gist (centreline);

create table marker (
    id          uuid primary key,
    corridor_id uuid not null references corridor on delete cascade,
    label       text not null,
    distance_mm bigint not null,
    geom        geometry(Point, 4326) not null,
    unique (corridor_id, distance_mm)
);
create index on marker using gist (geom);

create table cell (
    id          uuid primary key,
    corridor_id uuid not null references corridor on delete cascade,
    number      integer not null,
    geom        geometry(LineString, 4326) not null,
    midpoint    geometry(Point, 4326) not null,
    unique (corridor_id, number)
);
create index on cell using gist (geom);

-- Anything named that stands at a pile: a fixed sensor, a ramp or another place.
create table site (
    id          uuid primary key,
    corridor_id uuid not null references corridor on delete cascade,
    kind        text not null,
    name        text not null,
    distance_mm bigint not null,
    geom        geometry(Point, 4326) not null,
    offset_m    float8,
    warning     text
);
create index on site (corridor_id);
create index on site using gist (geom);

create table dataset (
    id          uuid primary key,
    corridor_id uuid not null references corridor on delete cascade,
    name        text not null,
    note        text,
    coverage    jsonb not null,
    warnings    jsonb not null,
    created_at  timestamptz not null
);
create index on dataset (corridor_id);

-- One station's readings on one local day, as parallel arrays in time order. NaN is no value, and a column
-- with none may be empty. A station is a detector, or with a length the stretch that starts at its distance.
-- Undated readings lie on 1970-01-01 in UTC.
create table reading_series (
    dataset_id   uuid not null references dataset on delete cascade,
    day          date not null,
    distance_mm  bigint not null,
    length_mm    bigint not null,
    epoch_s      bigint[] not null,
    speed_kmh    float8[] not null,
    count        float8[] not null,
    true_time_s  float8[] not null,
    observed_pct float8[] not null,
    primary key (dataset_id, day, distance_mm, length_mm)
);
-- Measured numbers hardly compress, and trying to would take most of an upload's time.
alter table reading_series
    alter epoch_s set storage external,
    alter speed_kmh set storage external,
    alter count set storage external,
    alter true_time_s set storage external,
    alter observed_pct set storage external;

create table solve (
    id               uuid primary key,
    dataset_id       uuid not null references dataset on delete cascade,
    adjusted_from_id uuid references solve on delete set null,
    name             text not null,
    setup            jsonb not null,
    status           text not null,
    plan             jsonb,
    ranges           jsonb,
    parked_cells     jsonb,
    evaluation       jsonb,
    convergence      jsonb not null,
    elapsed_s        float8 not null,
    failure          text,
    created_at       timestamptz not null,
    job_token        text not null,
    published_at     timestamptz,
    attempts         integer not null,
    outages          integer not null,
    heard_at         timestamptz,
    cancel_requested boolean not null
);
create index on solve (dataset_id);
create index on solve (adjusted_from_id);
create index on solve (status) where status in ('QUEUED', 'RUNNING');

create table study (
    id              uuid primary key,
    dataset_id      uuid not null references dataset on delete cascade,
    from_solve_id   uuid references solve on delete set null,
    kind            text not null,
    mobile_price    float8,
    permanent_price float8,
    members         jsonb not null,
    created_at      timestamptz not null
);
create index on study (dataset_id);
create index on study (from_solve_id);
alter table solve add study_id uuid references study on delete cascade;
create index on solve (study_id);

create table solve_problem (
    solve_id uuid not null references solve on delete cascade,
    role     text not null,
    gzipped  bytea not null,
    primary key (solve_id, role)
);
alter table solve_problem alter gzipped set storage external;

create table simulation (
    id          uuid primary key,
    corridor_id uuid not null references corridor on delete cascade,
    dataset_id  uuid references dataset on delete set null,
    name        text not null,
    settings    jsonb not null,
    status      text not null,
    failure     text,
    created_at  timestamptz not null
);
create index on simulation (corridor_id);
create index on simulation (dataset_id);

create table simulation_run (
    id               uuid primary key,
    simulation_id    uuid not null references simulation on delete cascade,
    number           integer not null,
    seed             integer not null,
    progress         float8 not null,
    report           jsonb,
    status           text not null,
    failure          text,
    created_at       timestamptz not null,
    job_token        text not null,
    published_at     timestamptz,
    attempts         integer not null,
    outages          integer not null,
    heard_at         timestamptz,
    cancel_requested boolean not null,
    unique (simulation_id, number)
);
create index on simulation_run (status) where status in ('QUEUED', 'RUNNING');

-- A finished run's readings wait here until its simulation ends.
create table run_readings (
    run_id uuid primary key references simulation_run on delete cascade,
    json   text not null
);

-- Steps that are taken once in a database's life, such as loading the demo.
create table setup_step (
    name text primary key
);
