#include "library/tool_words.h"

namespace swarf {

const Choices& toolWords(std::string_view field)
{
    static const Choices kinds{{"turning", msg("Turning tool")},
                               {"boring", msg("Boring bar")},
                               {"grooving", msg("Grooving tool")},
                               {"threading", msg("Threading tool")},
                               {"drill", msg("Drill")},
                               {"centre_drill", msg("Centre drill")},
                               {"countersink", msg("Countersink")},
                               {"counterbore", msg("Counterbore")},
                               {"reamer", msg("Reamer")},
                               {"tap", msg("Tap")},
                               {"end_mill", msg("End mill")},
                               {"face_mill", msg("Face mill")},
                               {"plain_mill", msg("Plain mill")},
                               {"side_mill", msg("Side mill")},
                               {"ball_mill", msg("Ball-nose mill")},
                               {"bull_nose_mill", msg("Bull-nose mill")},
                               {"chamfer_mill", msg("Chamfer mill")},
                               {"thread_mill", msg("Thread mill")},
                               {"t_slot_mill", msg("T-slot mill")},
                               {"dovetail_mill", msg("Dovetail mill")},
                               {"spot_drill", msg("Spot drill")},
                               {"shaping", msg("Shaping tool")},
                               {"broach", msg("Broach")},
                               {"wheel", msg("Grinding wheel")}};
    static const Choices materials{{"hss", msg("HSS")},
                                   {"carbide", msg("Carbide")},
                                   {"coated_carbide", msg("Coated carbide")},
                                   {"cbn", msg("CBN")},
                                   {"abrasive", msg("Abrasive")}};
    static const Choices none;
    if (field == "kind")
        return kinds;
    return field == "tool_material" ? materials : none;
}

Text toolWord(std::string_view field, const std::string& name)
{
    const Choice* known = findField(toolWords(field), name);
    return known != nullptr ? known->label : Text::verbatim(name);
}

} // namespace swarf
