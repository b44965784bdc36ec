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
        // Apart from the list, so that a search does not read the plans themselves.
        R"(CREATE TABLE plan_bodies (
            plan INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
            body TEXT NOT NULL))",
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
