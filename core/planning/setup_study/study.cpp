#include "planning/setup_study/study.h"

#include "base/refusal.h"
#include "base/strings.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr int studyVersion = 1;

} // namespace

const ByStage<StudyStageInfo>& studyStages()
{
    using enum StudyStage;
    static const ByStage<StudyStageInfo> stages{{{
        {Locate,
         "locate",
         msg("Locate"),
         {"locating.prismatic", "locating.v_block", "locating.self_centring", "locating.pin", "locating.two_pins",
          "locating.centres"},
         true},
        {Holding,
         "holding",
         msg("Force needed"),
         {"clamping.force", "clamping.chuck", "clamping.collet", "clamping.surface"},
         true},
        {Device,
         "device",
         msg("Clamping device"),
         {"clamping.screw", "clamping.lever", "clamping.cam", "clamping.wedge", "clamping.toggle", "clamping.cylinder",
          "clamping.booster"},
         true},
        {Drive,
         "drive",
         msg("What drives it"),
         {"clamping.screw", "clamping.cam", "clamping.cylinder", "clamping.booster"},
         true},
        {Bush, "bush", msg("Drill bush"), {"jig.bush"}, true},
        {Index, "index", msg("Index plate"), {"jig.indexing"}, true},
        {Body, "body", msg("Body"), {"jig.body"}},
        {Class, "class", msg("Class of fixture"), {"fixture.select"}},
        {Price, "price", msg("Price"), {"fixture.estimate"}},
        {Payback, "payback", msg("Cost a year"), {"fixture.annual_cost"}},
        {Compare, "compare", msg("Alternatives"), {"fixture.compare"}},
    }}};
    return stages;
}

Record studyRecord(const SetupStudy& study)
{
    Record stages;
    for (const StudyStageInfo& info : studyStages()) {
        if (const std::optional<StageInputs>& stage = study[info.stage])
            stages.set(info.name, Record{{"calc", stage->calc}, {"inputs", stage->inputs}});
    }
    return {{"version", studyVersion}, {"stages", stages}};
}

SetupStudy studyFrom(const Record& saved)
{
    if (saved["version"].number() > studyVersion)
        refuse("version", msg("This study was saved by a newer Swarf. Update to open it."));
    SetupStudy study;
    for (const StudyStageInfo& info : studyStages()) {
        const Value& stage = saved["stages"][info.name];
        if (stage.isNull() && info.stage != StudyStage::Locate)
            continue;
        if (std::ranges::count(info.calculators, stage["calc"].text()) == 0 || !stage["inputs"].isRecord())
            refuse(info.name, msg("The study is damaged: its stage “%1” cannot be read.", info.title));
        study[info.stage] = {stage["calc"].text(), stage["inputs"].record()};
    }
    return study;
}

bool stageApplies(StudyStage stage, const StudyResults& earlier)
{
    const StageResult& holding = earlier[StudyStage::Holding];
    const StageResult& device = earlier[StudyStage::Device];
    if (stage == StudyStage::Device)
        return !holding.is("clamping.chuck") && !holding.is("clamping.surface");
    if (stage == StudyStage::Drive)
        return device.is("clamping.lever") || device.is("clamping.wedge") || device.is("clamping.toggle");
    return true;
}

std::string usualCalculator(StudyStage stage, const StudyResults& earlier)
{
    if (stage == StudyStage::Locate)
        return "locating.v_block";
    if (stage == StudyStage::Holding && earlier[StudyStage::Locate].is("locating.self_centring"))
        return "clamping.chuck";
    if (stage == StudyStage::Drive && !earlier[StudyStage::Device].is("clamping.lever"))
        return "clamping.cylinder";
    return studyStages()[stage].calculators.front();
}

} // namespace swarf
