#include "store/schema.h"

namespace swarf {

const std::vector<Migration>& schemaMigrations()
{
    static const std::vector<Migration> migrations{{
        // `body` is a record as JSON, or null for a starter record that the user removed. While it equals `starter`,
        // the user has not touched it.
        R"(CREATE TABLE library (
            kind TEXT NOT NULL,
            id TEXT NOT NULL,
            body TEXT,
            starter TEXT,
            UNIQUE (kind, id)))",
        "CREATE TABLE library_edition (edition INTEGER NOT NULL)",
        "INSERT INTO library_edition VALUES (0)",
        R"(CREATE TRIGGER record_added AFTER INSERT ON library
            BEGIN UPDATE library_edition SET edition = edition + 1; END)",
        R"(CREATE TRIGGER record_changed AFTER UPDATE ON library
            BEGIN UPDATE library_edition SET edition = edition + 1; END)",
        R"(CREATE TRIGGER record_removed AFTER DELETE ON library
            BEGIN UPDATE library_edition SET edition = edition + 1; END)",
        // `edition` counts the saves, so that one writer notices another.
        R"(CREATE TABLE plans (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            number TEXT NOT NULL,
            name TEXT NOT NULL,
            revision TEXT NOT NULL,
            material TEXT NOT NULL,
            search_text TEXT NOT NULL,
            edition INTEGER NOT NULL,
            saved_at TEXT NOT NULL,
            deleted_at TEXT))",
        // A search reads this alone, in the order of its answer.
        "CREATE INDEX plans_by_time ON plans (saved_at, id, deleted_at, search_text)",
        // Apart from the list, so that a search does not read the plans themselves.
        R"(CREATE TABLE plan_bodies (
            plan INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
            body TEXT NOT NULL))",
        // The records of the library that each plan has a copy of.
        R"(CREATE TABLE plan_copies (
            plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
            kind TEXT NOT NULL,
            record TEXT NOT NULL,
            PRIMARY KEY (plan, kind, record)) WITHOUT ROWID)",
        "CREATE INDEX copies_of_record ON plan_copies (kind, record)",
        // What similar parts are found by: a `PartProfile`.
        R"(CREATE TABLE plan_profiles (
            plan INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
            cutting_group TEXT NOT NULL,
            form TEXT NOT NULL,
            across REAL NOT NULL,
            length REAL NOT NULL,
            features TEXT NOT NULL))",
        // `card` is the PDF as it was issued.
        R"(CREATE TABLE releases (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            plan INTEGER NOT NULL,
            number TEXT NOT NULL,
            revision TEXT NOT NULL,
            approver TEXT NOT NULL,
            date TEXT NOT NULL,
            body TEXT NOT NULL,
            card BLOB NOT NULL,
            UNIQUE (number, revision)))",
        "CREATE INDEX releases_of_plan ON releases (plan)",
        R"(CREATE TRIGGER release_frozen BEFORE UPDATE ON releases
            BEGIN SELECT RAISE(ABORT, 'a release is frozen'); END)",
        R"(CREATE TRIGGER release_kept BEFORE DELETE ON releases
            BEGIN SELECT RAISE(ABORT, 'a release is frozen'); END)",
        R"(CREATE TABLE documents (
            kind TEXT NOT NULL,
            name TEXT NOT NULL,
            body TEXT NOT NULL,
            PRIMARY KEY (kind, name)))",
        R"(CREATE TABLE settings (
            name TEXT PRIMARY KEY,
            value TEXT NOT NULL))",
    }};
    return migrations;
}

} // namespace swarf
