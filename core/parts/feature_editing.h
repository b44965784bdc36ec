#pragma once

#include "parts/feature.h"

// Edits of a part's list of features. The list holds them as they were given, faulty or not.
namespace swarf {

struct Plan;

/// Only its type, and an id that none of `others` has.
[[nodiscard]] Record namedFeature(FeatureType type, const List& others);

/// Gives a turned feature its start. A diameter, taper or groove follows the last one; a chamfer breaks that one's
/// right edge; a keyway, flats and teeth lie on it, and so does a thread that suits it.
void followOn(Record& feature, const List& earlier);

/// A feature of that type, with sizes that suit the part so far. `size` is that of a prismatic part, or empty.
[[nodiscard]] Record usualFeature(FeatureType type, const List& earlier, const std::vector<Length>& size);

/// What follows on from the feature's end moves with it.
void setFeatureLength(List& features, std::size_t row, Length length);

/// Both keep the steps and the heat treatment that name the feature in step. An id that is empty or taken is refused.
void renameFeature(Plan& plan, std::size_t row, const std::string& id);
void removeFeature(Plan& plan, std::size_t row);

} // namespace swarf
