CREATE TABLE column_alias (
    id INTEGER NOT NULL,
    theirs VARCHAR NOT NULL,
    ours VARCHAR NOT NULL,
    CONSTRAINT pk_column_alias PRIMARY KEY (id),
    CONSTRAINT uq_column_alias_theirs UNIQUE (theirs)
);

CREATE TABLE history (
    id INTEGER NOT NULL,
    at VARCHAR NOT NULL,
    login VARCHAR NOT NULL,
    action VARCHAR NOT NULL,
    summary VARCHAR NOT NULL,
    undone BOOLEAN NOT NULL,
    CONSTRAINT pk_history PRIMARY KEY (id)
);

CREATE TABLE input_file (
    id INTEGER NOT NULL,
    path VARCHAR NOT NULL,
    CONSTRAINT pk_input_file PRIMARY KEY (id),
    CONSTRAINT uq_input_file_path UNIQUE (path)
);

CREATE TABLE offer (
    id INTEGER NOT NULL,
    CONSTRAINT pk_offer PRIMARY KEY (id)
);

CREATE TABLE person (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    name VARCHAR NOT NULL,
    university_id VARCHAR NOT NULL,
    email VARCHAR NOT NULL,
    cell VARCHAR NOT NULL,
    level VARCHAR NOT NULL,
    experience FLOAT NOT NULL,
    share VARCHAR NOT NULL,
    max_duties INTEGER,
    in_timetable BOOLEAN NOT NULL,
    in_professors BOOLEAN NOT NULL,
    CONSTRAINT ck_person_level CHECK (level IN ('Undergraduate', 'Postgraduate', 'Lecturer')),
    CONSTRAINT ck_person_max_duties CHECK (max_duties >= 0)
);

CREATE TABLE record (
    id INTEGER NOT NULL,
    uuid VARCHAR NOT NULL,
    CONSTRAINT pk_record PRIMARY KEY (id)
);

CREATE TABLE room (
    id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    capacity INTEGER NOT NULL,
    observations VARCHAR NOT NULL,
    CONSTRAINT pk_room PRIMARY KEY (id),
    CONSTRAINT ck_room_capacity CHECK (capacity >= 0),
    CONSTRAINT uq_room_name UNIQUE (name)
);

CREATE TABLE setting (
    id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    value VARCHAR NOT NULL,
    CONSTRAINT pk_setting PRIMARY KEY (id),
    CONSTRAINT uq_setting_name UNIQUE (name)
);

CREATE TABLE slot (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    weekday INTEGER NOT NULL,
    CONSTRAINT pk_slot PRIMARY KEY (id),
    CONSTRAINT ck_slot_hours CHECK (0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440),
    CONSTRAINT uq_slot_weekday_start_minute_end_minute UNIQUE (weekday, start_minute, end_minute)
);

CREATE TABLE term (
    id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    CONSTRAINT pk_term PRIMARY KEY (id),
    CONSTRAINT uq_term_name UNIQUE (name)
);

CREATE TABLE absence (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    first_day DATE NOT NULL,
    last_day DATE NOT NULL,
    reason VARCHAR NOT NULL,
    excused BOOLEAN NOT NULL,
    CONSTRAINT pk_absence PRIMARY KEY (id),
    CONSTRAINT ck_absence_days CHECK (first_day <= last_day),
    CONSTRAINT fk_absence_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE INDEX ix_absence_person_id ON absence (person_id);

CREATE TABLE booking (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    room_id INTEGER NOT NULL,
    date DATE NOT NULL,
    CONSTRAINT pk_booking PRIMARY KEY (id),
    CONSTRAINT ck_booking_hours CHECK (0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440),
    CONSTRAINT fk_booking_room_id FOREIGN KEY(room_id) REFERENCES room (id)
);
CREATE INDEX ix_booking_room_id ON booking (room_id);

CREATE TABLE change (
    id INTEGER NOT NULL,
    history_id INTEGER NOT NULL,
    table_name VARCHAR NOT NULL,
    row_id INTEGER NOT NULL,
    "before" VARCHAR,
    "after" VARCHAR,
    CONSTRAINT pk_change PRIMARY KEY (id),
    CONSTRAINT fk_change_history_id FOREIGN KEY(history_id) REFERENCES history (id) ON DELETE CASCADE
);
CREATE INDEX ix_change_history_id ON change (history_id);

CREATE TABLE course_role (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    role VARCHAR NOT NULL,
    course VARCHAR NOT NULL,
    CONSTRAINT pk_course_role PRIMARY KEY (id),
    CONSTRAINT ck_course_role_role CHECK (role IN ('teaches', 'coordinates', 'avoids')),
    CONSTRAINT uq_course_role_person_id_role_course UNIQUE (person_id, role, course),
    CONSTRAINT fk_course_role_person_id FOREIGN KEY(person_id) REFERENCES person (id) ON DELETE CASCADE
);

CREATE TABLE free_slot (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    slot_id INTEGER NOT NULL,
    CONSTRAINT pk_free_slot PRIMARY KEY (id),
    CONSTRAINT uq_free_slot_person_id_slot_id UNIQUE (person_id, slot_id),
    CONSTRAINT fk_free_slot_person_id FOREIGN KEY(person_id) REFERENCES person (id) ON DELETE CASCADE,
    CONSTRAINT fk_free_slot_slot_id FOREIGN KEY(slot_id) REFERENCES slot (id) ON DELETE CASCADE
);

CREATE TABLE log_entry (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    header VARCHAR NOT NULL,
    duties INTEGER NOT NULL,
    CONSTRAINT pk_log_entry PRIMARY KEY (id),
    CONSTRAINT fk_log_entry_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE INDEX ix_log_entry_person_id ON log_entry (person_id);

CREATE TABLE offer_room (
    id INTEGER NOT NULL,
    offer_id INTEGER NOT NULL,
    room_id INTEGER NOT NULL,
    CONSTRAINT pk_offer_room PRIMARY KEY (id),
    CONSTRAINT uq_offer_room_offer_id_room_id UNIQUE (offer_id, room_id),
    CONSTRAINT fk_offer_room_offer_id FOREIGN KEY(offer_id) REFERENCES offer (id) ON DELETE CASCADE,
    CONSTRAINT fk_offer_room_room_id FOREIGN KEY(room_id) REFERENCES room (id)
);
CREATE INDEX ix_offer_room_room_id ON offer_room (room_id);

CREATE TABLE round (
    id INTEGER NOT NULL,
    term_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    rate INTEGER,
    students_per_supervisor INTEGER,
    rank_by VARCHAR,
    max_per_day INTEGER,
    break_minutes INTEGER,
    turnover INTEGER,
    standby INTEGER,
    solved_order INTEGER,
    optimal BOOLEAN NOT NULL,
    proctors_bound INTEGER NOT NULL,
    published BOOLEAN NOT NULL,
    CONSTRAINT pk_round PRIMARY KEY (id),
    CONSTRAINT ck_round_rate CHECK (rate > 0),
    CONSTRAINT uq_round_name UNIQUE (name),
    CONSTRAINT fk_round_term_id FOREIGN KEY(term_id) REFERENCES term (id)
);
CREATE INDEX ix_round_term_id ON round (term_id);

CREATE TABLE balance (
    id INTEGER NOT NULL,
    term_id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    kind VARCHAR NOT NULL,
    amount INTEGER NOT NULL,
    round_id INTEGER,
    absence_id INTEGER,
    exam_id INTEGER,
    note VARCHAR NOT NULL,
    CONSTRAINT pk_balance PRIMARY KEY (id),
    CONSTRAINT ck_balance_kind CHECK (kind IN ('opening', 'correction', 'credit')),
    CONSTRAINT fk_balance_term_id FOREIGN KEY(term_id) REFERENCES term (id),
    CONSTRAINT fk_balance_person_id FOREIGN KEY(person_id) REFERENCES person (id),
    CONSTRAINT fk_balance_round_id FOREIGN KEY(round_id) REFERENCES round (id),
    CONSTRAINT fk_balance_absence_id FOREIGN KEY(absence_id) REFERENCES absence (id) ON DELETE CASCADE,
    CONSTRAINT fk_balance_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE
);
CREATE INDEX ix_balance_absence_id ON balance (absence_id);
CREATE INDEX ix_balance_exam_id ON balance (exam_id);
CREATE INDEX ix_balance_person_id ON balance (person_id);
CREATE INDEX ix_balance_round_id ON balance (round_id);
CREATE INDEX ix_balance_term_id ON balance (term_id);

CREATE TABLE exam (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    date DATE NOT NULL,
    weekday INTEGER NOT NULL,
    students INTEGER NOT NULL,
    offer_id INTEGER,
    rate INTEGER,
    part_of VARCHAR NOT NULL,
    closed BOOLEAN NOT NULL,
    CONSTRAINT ck_exam_hours CHECK (0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440),
    CONSTRAINT ck_exam_students CHECK (students >= 0),
    CONSTRAINT ck_exam_weekday CHECK (weekday BETWEEN 0 AND 6),
    CONSTRAINT uq_exam_round_id_name UNIQUE (round_id, name),
    CONSTRAINT fk_exam_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_exam_offer_id FOREIGN KEY(offer_id) REFERENCES offer (id)
);
CREATE INDEX ix_exam_date ON exam (date);
CREATE INDEX ix_exam_offer_id ON exam (offer_id);

CREATE TABLE member (
    id INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    share VARCHAR NOT NULL,
    CONSTRAINT pk_member PRIMARY KEY (id),
    CONSTRAINT uq_member_round_id_person_id UNIQUE (round_id, person_id),
    CONSTRAINT fk_member_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_member_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE INDEX ix_member_person_id ON member (person_id);

CREATE TABLE published_post (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    person_id INTEGER,
    exam_key INTEGER,
    exam VARCHAR NOT NULL,
    date DATE NOT NULL,
    room VARCHAR,
    position INTEGER,
    students INTEGER NOT NULL,
    withdrawn BOOLEAN NOT NULL,
    CONSTRAINT pk_published_post PRIMARY KEY (id),
    CONSTRAINT fk_published_post_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_published_post_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE INDEX ix_published_post_person_id ON published_post (person_id);
CREATE INDEX ix_published_post_round_id ON published_post (round_id);

CREATE TABLE standby (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    date DATE NOT NULL,
    weekday INTEGER NOT NULL,
    CONSTRAINT pk_standby PRIMARY KEY (id),
    CONSTRAINT fk_standby_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_standby_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE INDEX ix_standby_person_id ON standby (person_id);
CREATE INDEX ix_standby_round_id ON standby (round_id);

CREATE TABLE seating (
    id INTEGER NOT NULL,
    exam_id INTEGER NOT NULL,
    booking_id INTEGER NOT NULL,
    students INTEGER NOT NULL,
    capacity INTEGER NOT NULL,
    observations VARCHAR NOT NULL,
    CONSTRAINT pk_seating PRIMARY KEY (id),
    CONSTRAINT ck_seating_students CHECK (0 < students AND students <= capacity),
    CONSTRAINT uq_seating_exam_id_booking_id UNIQUE (exam_id, booking_id),
    CONSTRAINT fk_seating_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE,
    CONSTRAINT fk_seating_booking_id FOREIGN KEY(booking_id) REFERENCES booking (id)
);
CREATE INDEX ix_seating_booking_id ON seating (booking_id);

CREATE TABLE student (
    id INTEGER NOT NULL,
    exam_id INTEGER NOT NULL,
    university_id VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    section VARCHAR NOT NULL,
    CONSTRAINT pk_student PRIMARY KEY (id),
    CONSTRAINT fk_student_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE
);
CREATE INDEX ix_student_exam_id ON student (exam_id);

CREATE TABLE duty (
    id INTEGER NOT NULL,
    exam_id INTEGER NOT NULL,
    seating_id INTEGER,
    position INTEGER NOT NULL,
    person_id INTEGER,
    level VARCHAR,
    experience FLOAT,
    pinned BOOLEAN NOT NULL,
    by_hand BOOLEAN NOT NULL,
    forced BOOLEAN NOT NULL,
    CONSTRAINT pk_duty PRIMARY KEY (id),
    CONSTRAINT ck_duty_position CHECK (position > 0),
    CONSTRAINT uq_duty_exam_id_person_id UNIQUE (exam_id, person_id),
    CONSTRAINT uq_duty_seating_id_position UNIQUE (seating_id, position),
    CONSTRAINT fk_duty_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE,
    CONSTRAINT fk_duty_seating_id FOREIGN KEY(seating_id) REFERENCES seating (id) ON DELETE CASCADE,
    CONSTRAINT fk_duty_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE INDEX ix_duty_person_id ON duty (person_id);

-- The views of docs/fairness.md. Their names and columns are public.

CREATE VIEW duties AS
SELECT term.name AS term, round.name AS round, exam.name AS exam, exam.date AS date,
    printf('%02d:%02d', exam.start_minute / 60, exam.start_minute % 60) AS starts,
    printf('%02d:%02d', exam.end_minute / 60, exam.end_minute % 60) AS ends,
    (exam.end_minute - exam.start_minute) / 60.0 AS hours,
    room.name AS room, duty.position AS position,
    person.name AS name, person.university_id AS id, duty.level AS level,
    duty.pinned AS pinned, duty.forced AS forced, exam.closed AS closed
FROM duty
JOIN exam ON exam.id = duty.exam_id
JOIN round ON round.id = exam.round_id
JOIN term ON term.id = round.term_id
LEFT JOIN person ON person.id = duty.person_id
LEFT JOIN seating ON seating.id = duty.seating_id
LEFT JOIN booking ON booking.id = seating.booking_id
LEFT JOIN room ON room.id = booking.room_id;

CREATE VIEW bookings AS
SELECT round.name AS round, exam.name AS exam, room.name AS room, booking.date AS date,
    printf('%02d:%02d', booking.start_minute / 60, booking.start_minute % 60) AS starts,
    printf('%02d:%02d', booking.end_minute / 60, booking.end_minute % 60) AS ends,
    seating.capacity AS capacity, seating.students AS students,
    (SELECT count(*) FROM duty WHERE duty.seating_id = seating.id) AS proctors
FROM seating
JOIN booking ON booking.id = seating.booking_id
JOIN room ON room.id = booking.room_id
JOIN exam ON exam.id = seating.exam_id
JOIN round ON round.id = exam.round_id;

CREATE VIEW totals AS
SELECT term, name, id, level, opening, duties, corrections, opening + duties + corrections AS total
FROM (
    SELECT term.name AS term, person.name AS name, person.university_id AS id, person.level AS level,
        (SELECT coalesce(sum(amount), 0) FROM balance
         WHERE person_id = person.id AND term_id = term.id AND kind = 'opening') AS opening,
        (SELECT count(*) FROM duty JOIN exam ON exam.id = duty.exam_id JOIN round ON round.id = exam.round_id
         WHERE duty.person_id = person.id AND round.term_id = term.id) AS duties,
        (SELECT coalesce(sum(amount), 0) FROM balance
         WHERE person_id = person.id AND term_id = term.id AND kind = 'correction') AS corrections
    FROM person, term
    WHERE person.level != 'Lecturer'
);

INSERT INTO record (id, uuid) VALUES (1, lower(hex(randomblob(16))));
INSERT INTO term (id, name) VALUES (1, 'Term 1');
PRAGMA application_id = 1380012105;
