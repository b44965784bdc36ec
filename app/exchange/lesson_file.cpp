#include "exchange/lesson_file.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/catalog.h"
#include "exchange/files.h"
#include "exchange/json.h"

namespace swarf {
namespace {

constexpr const char* formatName = "swarf-lesson";
constexpr int formatVersion = 1;

void refuseUnknownInputs(const Calculator& calculator, const Record& inputs)
{
    for (const Field& field : inputs) {
        if (calculator.input(field.name) == nullptr)
            refuse("file", msg("The lesson has an input “%1”, which “%2” does not take.", shortened(field.name, 60),
                               calculator.info().title));
    }
}

} // namespace

QByteArray writeLesson(const LessonState& state)
{
    Record file{{"format", formatName},
                {"version", formatVersion},
                {"lesson", state.lesson},
                {"calculator", state.calculator},
                {"inputs", state.inputs}};
    if (!state.pinned.empty())
        file.set("pinned", state.pinned);
    return QByteArray::fromStdString(writeJson(file));
}

LessonState readLesson(const QByteArray& bytes)
{
    const Value file = parseJson(unicodeText(bytes), "file");
    if (file["format"].text() != formatName)
        refuse("file", msg("This is not a lesson saved by Swarf."));
    if (file["version"].number() > formatVersion)
        refuse("file", msg("This lesson was saved by a newer Swarf. Update Swarf to open it."));
    const Calculator* calculator = findCalculator(file["calculator"].text());
    if (calculator == nullptr || !file["inputs"].isRecord())
        refuse("file", msg("This lesson is damaged: it lacks its inputs, or a calculator that Swarf has."));
    LessonState state{file["lesson"].text(), file["calculator"].text(), file["inputs"].record(),
                      file["pinned"].record()};
    refuseUnknownInputs(*calculator, state.inputs);
    refuseUnknownInputs(*calculator, state.pinned);
    return state;
}

} // namespace swarf
