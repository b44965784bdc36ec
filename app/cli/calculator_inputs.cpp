#include "cli/calculator_inputs.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "exchange/files.h"
#include "exchange/json.h"

namespace swarf {

void overlayInputs(Record& inputs, const Record& newer, const Calculator& calculator)
{
    for (const Field& field : newer) {
        if (const InputSpec* input = calculator.input(field.name)) {
            for (const std::string& rival : input->alternatives)
                inputs.erase(rival);
        }
    }
    inputs.merge(newer);
}

Record assignments(const QStringList& arguments)
{
    Record values;
    for (const QString& argument : arguments) {
        const qsizetype equals = argument.indexOf(u'=');
        const std::string name = argument.left(equals).toStdString();
        if (equals < 1)
            refuse(name, msg("Write an input as NAME=VALUE, not “%1”.", argument.toStdString()));
        if (values.has(name))
            refuse(name, msg("“%1” is given twice.", name));
        const std::string text = argument.mid(equals + 1).toStdString();
        values.set(name, text.starts_with('[') ? parseJson(text, name) : Value(text));
    }
    return values;
}

std::vector<Option> calculatorInputOptions()
{
    return {{"input", "FILE", msg("A JSON object of inputs; - reads standard input.")},
            {"example", "", msg("Start from the calculator’s worked example.")}};
}

const Calculator& invokedCalculator(const Invocation& invocation)
{
    return calculatorNamed(invocation.argument(0, "calculator").toStdString());
}

Record invokedInputs(const Invocation& invocation)
{
    const Calculator& calculator = invokedCalculator(invocation);
    Record inputs = invocation.has("example") ? calculator.info().example : Record();
    if (invocation.has("input")) {
        const Value file = parseJson(unicodeText(readFile(invocation.option("input"))), "input");
        if (!file.isRecord())
            refuse("input", msg("The inputs must be one JSON object of names and values."));
        if (inputs.empty())
            inputs = file.record();
        else
            overlayInputs(inputs, file.record(), calculator);
    }
    overlayInputs(inputs, assignments(invocation.arguments.mid(1)), calculator);
    return inputs;
}

} // namespace swarf
