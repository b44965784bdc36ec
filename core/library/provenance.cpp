#include "library/provenance.h"

#include "base/strings.h"

#include <algorithm>

namespace swarf {
namespace {

struct Credit {
    std::string origin;
    std::vector<std::string> fields;
};

std::vector<Credit> creditsIn(std::string_view source)
{
    std::vector<Credit> credits;
    for (const std::string& entry : split(source, ';')) {
        const std::size_t colon = entry.rfind(": ");
        Credit credit{trimmed(entry.substr(0, colon))};
        if (colon != std::string::npos) {
            for (const std::string& field : split(entry.substr(colon + 1), ','))
                credit.fields.push_back(trimmed(field));
        }
        if (!credit.origin.empty())
            credits.push_back(credit);
    }
    return credits;
}

} // namespace

std::string sourceOf(std::string_view source, std::string_view field)
{
    std::string general;
    for (const Credit& credit : creditsIn(source)) {
        if (std::ranges::count(credit.fields, field) > 0)
            return credit.origin;
        if (credit.fields.empty())
            general = credit.origin;
    }
    return general;
}

std::string withSource(std::string_view source, std::string_view field, std::string_view origin)
{
    std::vector<Credit> credits = creditsIn(source);
    const auto sameOrigin = [&](const Credit& credit) { return credit.origin == origin && !credit.fields.empty(); };
    for (auto credit = credits.begin(); credit != credits.end();) {
        const bool emptied = std::erase(credit->fields, field) > 0 && credit->fields.empty();
        credit = emptied ? credits.erase(credit) : credit + 1;
    }
    auto own = std::ranges::find_if(credits, sameOrigin);
    if (own == credits.end())
        own = credits.insert(credits.begin(), {std::string(origin)});
    own->fields.emplace_back(field);

    std::vector<std::string> entries;
    entries.reserve(credits.size());
    for (const Credit& credit : credits)
        entries.push_back(credit.fields.empty() ? credit.origin : credit.origin + ": " + joined(credit.fields, ", "));
    return joined(entries, "; ");
}

Text sourceText(std::string_view origin)
{
    if (origin == engineeringDefault)
        return msg("engineering default");
    return origin == measuredSource ? msg("measured") : Text::verbatim(origin);
}

} // namespace swarf
