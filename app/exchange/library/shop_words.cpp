#include "exchange/library/shop_words.h"

#include "base/strings.h"
#include "units/writing.h"

#include <QString>

#include <algorithm>
#include <span>

namespace swarf {
namespace {

/// Has a meaning if one of `marks` is in the text. A space in a mark is the edge of a word.
struct Meaning {
    const char* name;
    std::vector<std::string_view> marks;
};

/// In lower case, with one space before, between and after the words.
std::string spacedWords(std::string_view words)
{
    std::string text = " ";
    const bool ascii = std::ranges::all_of(words, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
    const auto folded = [&] {
        const QString wide = QString::fromUtf8(words.data(), static_cast<qsizetype>(words.size()));
        return wide.normalized(QString::NormalizationForm_KC).toLower().toStdString();
    };
    for (const char letter : ascii ? lowerCase(words) : folded()) {
        const bool kept = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
                          static_cast<unsigned char>(letter) >= 0x80;
        if (kept || text.back() != ' ')
            text += kept ? letter : ' ';
    }
    return text.back() == ' ' ? text : text + ' ';
}

/// The first meaning that fits, so the lists go from the particular to the general.
std::string meaningOf(std::string_view words, std::span<const Meaning> meanings)
{
    const std::string text = spacedWords(words);
    const auto inText = [&](std::string_view mark) { return text.find(mark) != std::string::npos; };
    for (const Meaning& meaning : meanings) {
        if (std::ranges::any_of(meaning.marks, inText))
            return meaning.name;
    }
    return {};
}

std::string asOwnWord(std::string_view words)
{
    return replaced(trimmed(spacedWords(words)), " ", "_");
}

} // namespace

std::string wordKey(std::string_view words)
{
    return replaced(spacedWords(words), " ", "");
}

std::string toolKindIn(std::string_view words)
{
    static const Meaning kinds[] = {
        {"", {" chuck ", " holder ", " arbor "}},
        {"probe", {" probe "}},
        {"burr", {" burr "}},
        {"thread_mill", {"thread mill", "threadmill"}},
        {"tap", {" tap ", "gewindebohrer"}},
        {"threading", {"threading"}},
        {"grooving", {"grooving", "parting", " cut off ", " cutoff "}},
        {"boring", {"boring"}},
        {"turning", {"turning", "lathe tool", "iso shape", "drehmei"}},
        {"centre_drill", {"center drill", "centre drill", "centerdrill", "centredrill", "zentrierbohrer"}},
        {"spot_drill", {" spot"}},
        {"countersink", {"countersink", "counter sink", "kegelsenker"}},
        {"counterbore", {"counterbore", "counter bore"}},
        {"reamer", {"reamer", "reibahle"}},
        {"ball_mill", {" ball", "kugelfr"}},
        {"bull_nose_mill", {" bull", "torus"}},
        {"chamfer_mill", {"chamfer", " v bit ", " vbit ", "engrav", "conical", "mill drill", "drill mill"}},
        {"dovetail_mill", {"dovetail"}},
        {"tapered_mill", {"tapered", "snubnose"}},
        {"t_slot_mill", {" t slot", " tslot", "slot mill", "woodruff"}},
        {"side_mill", {"slitting", "side mill", "side and face", "scheibenfr"}},
        {"face_mill", {"face mill", "facemill", "shell mill", "fly cutter", "messerkopf", "planfr"}},
        {"plain_mill", {"plain mill", "slab mill", "walzenfr"}},
        {"end_mill", {"end mill", "endmill", "slot drill", "slotdrill", "cylindrical", "schaftfr"}},
        {"drill", {"drill", "bohrer"}},
        {"broach", {"broach"}},
        {"wheel", {" wheel "}}};
    return meaningOf(words, kinds);
}

std::string toolKindFor(std::string_view words)
{
    const std::string kind = toolKindIn(words);
    return kind.empty() ? asOwnWord(words) : kind;
}

std::string toolMaterialFor(std::string_view words)
{
    static const Meaning materials[] = {{"hss", {" hss", "high speed", " m2 ", " m35 ", " m42 "}},
                                        {"carbide", {"carbide", " cbd ", " vhm ", " hm ", "hartmetall"}},
                                        {"cbn", {"cbn "}}};
    const std::string material = meaningOf(words, materials);
    const std::string own = asOwnWord(words);
    if (material == "carbide" && spacedWords(words).find(" coated ") != std::string::npos)
        return "coated_carbide";
    if (own == "unspecified")
        return {};
    return material.empty() ? own : material;
}

std::string machineKindFor(std::string_view words)
{
    static const Meaning kinds[] = {{"surface_grinder", {"surface grind", "flachschleif"}},
                                    {"cylindrical_grinder", {"cylindrical grind", "rundschleif"}},
                                    {"lathe", {"lathe", "turning", " dreh"}},
                                    {"mill", {" mill", "machining cent", " vmc ", " hmc ", "fräs"}},
                                    {"drill", {"drill", "bohr"}},
                                    {"saw", {"saw", "säge"}},
                                    {"shaper", {" shap"}},
                                    {"broach", {"broach"}},
                                    {"bench", {"bench"}}};
    const std::string kind = meaningOf(words, kinds);
    return kind.empty() ? std::string(words) : kind;
}

bool kindHasDiameter(std::string_view toolKind)
{
    constexpr std::string_view without[] = {"turning", "boring", "grooving", "threading", "shaping", "broach", "wheel"};
    return std::ranges::count(without, toolKind) == 0;
}

std::string madeUpToolName(const Record& tool)
{
    std::string name = tool["kind"].text().empty() ? "tool" : replaced(tool["kind"].text(), "_", " ");
    if (name.front() >= 'a' && name.front() <= 'z')
        name.front() = static_cast<char>(name.front() - 'a' + 'A');
    if (tool["diameter"].isNumber())
        return name + " ⌀" + writeNumber(tool["diameter"].number(), 6);
    return tool["number"].isNumber() ? name + " T" + writeNumber(tool["number"].number(), 9) : name;
}

} // namespace swarf
