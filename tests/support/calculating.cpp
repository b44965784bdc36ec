#include "support/calculating.h"

#include "base/presenter.h"
#include "base/refusal.h"

namespace swarf::test {
namespace {

std::optional<Refusal> refusalOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Refusal& refusal) {
        return refusal;
    }
    return std::nullopt;
}

} // namespace

Result calculate(std::string_view id, const Record& inputs)
{
    return calculatorNamed(id).run(inputs);
}

std::string refusedInput(const std::function<void()>& action)
{
    const std::optional<Refusal> refusal = refusalOf(action);
    return refusal ? refusal->input() : "";
}

std::string refusedInput(std::string_view id, const Record& inputs)
{
    return refusedInput([&] { std::ignore = calculate(id, inputs); });
}

std::string refusalMessage(const std::function<void()>& action)
{
    const std::optional<Refusal> refusal = refusalOf(action);
    return refusal ? Presenter().plain(refusal->message()) : "";
}

} // namespace swarf::test
