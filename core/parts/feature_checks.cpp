#include "parts/feature_checks.h"

namespace swarf {

void addFault(PartShape& shape, std::size_t feature, const std::string& field, const Text& message)
{
    const std::string& id = shape.features.at(feature).id;
    if (!shape.isFaulty(feature))
        shape.faults.push_back({shape.rows[feature], id, field, notation("“%1”: %2", id, message)});
}

void checkFeatures(PartShape& shape)
{
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Feature& feature = shape.features[index];
        if (shape.indexOf(feature.id) != index)
            addFault(shape, index, "id", msg("Another feature has this name."));
        if (feature.pitch && *feature.pitch >= feature.diameter / 2.5)
            addFault(shape, index, "pitch",
                     msg("A pitch of %1 is too coarse for ⌀%2.", *feature.pitch, feature.diameter));
    }
    if (shape.turned)
        checkTurnedFeatures(shape);
    else
        checkPrismaticFeatures(shape);
}

} // namespace swarf
