#include "cli/dispatch.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "cli/command.h"
#include "exchange/json.h"
#include "report/text_table.h"
#include "report/wording.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace swarf {

#define COMMAND(make) Command make();
#include "cli/command_list.h"
#undef COMMAND

namespace {

std::vector<Command> allCommands()
{
    return {
#define COMMAND(make) make(),
#include "cli/command_list.h"
#undef COMMAND
    };
}

std::vector<Option> withCommonOptions(std::vector<Option> options)
{
    options.insert(options.end(),
                   {{"json", "", msg("Print JSON, always in metric units.")},
                    {"units", "metric|inch", msg("The units of text and drawings.")},
                    {"db", "FILE", msg("The database; by default $%1, or the one in your data folder.", "SWARF_DB")},
                    {"help", "", msg("Show this help.")}});
    return options;
}

/// Where the command's name starts: common options may stand before it.
qsizetype nameIndex(const QStringList& words)
{
    qsizetype index = 0;
    while (index < words.size() && words[index].startsWith(u'-'))
        index += words[index] == u"--db" || words[index] == u"--units" ? 2 : 1;
    return std::min(index, words.size());
}

QStringList nameOf(const Command& command)
{
    return QString::fromUtf8(command.name).split(u' ');
}

std::optional<Command> commandIn(const QStringList& words)
{
    for (const Command& command : allCommands()) {
        if (words.mid(nameIndex(words), nameOf(command).size()) == nameOf(command))
            return command;
    }
    return std::nullopt;
}

std::string optionHelp(const std::vector<Option>& options, const Presenter& presenter)
{
    std::vector<TextRow> rows;
    for (const Option& option : withCommonOptions(options)) {
        const std::string name = option.name;
        rows.push_back(
            {(name == "output" ? "-o, --" : "--") + name + " " + option.valueName, presenter.plain(option.help)});
    }
    return "\n" + presenter.plain(msg("Options")) + "\n" + alignedColumns(rows, 2);
}

std::string generalHelp(const Presenter& presenter)
{
    std::vector<TextRow> rows;
    for (const Command& command : allCommands())
        rows.push_back({std::string(command.name) + " " + command.usage, presenter.plain(command.summary)});
    return presenter.plain(msg("Usage: swarf-cli COMMAND [OPTIONS]\nMachining calculators, plans and route cards, "
                               "without a display.\n\nCommands\n")) +
           alignedColumns(rows, 2) + optionHelp({}, presenter) +
           presenter.plain(msg("\nEach command has its own --help. The exit status is 0 for success, 2 for bad input, "
                               "1 for anything else.\n"));
}

Invocation parsed(const Command& command, const QStringList& words)
{
    QCommandLineParser parser;
    const std::vector<Option> options = withCommonOptions(command.options);
    for (const Option& option : options) {
        QStringList names{QLatin1String(option.name)};
        if (names[0] == u"output" || names[0] == u"help")
            names.append(names[0].left(1));
        parser.addOption({names, {}, QLatin1String(option.valueName)});
    }
    if (!parser.parse(QStringList{"swarf-cli"} + words))
        refuse("option", msg("%1 See swarf-cli %2 --help.", parser.errorText().toStdString(), command.name));

    Invocation invocation{.arguments = parser.positionalArguments().mid(nameOf(command).size())};
    for (const Option& option : options) {
        const QString name = QLatin1String(option.name);
        if (parser.isSet(name))
            invocation.options.insert(name, *option.valueName != '\0' ? parser.values(name) : QStringList());
    }
    if (invocation.arguments.size() > command.mostArguments)
        refuse("argument", msg("“%1” is one argument too many. See swarf-cli %2 --help.",
                               invocation.arguments.last().toStdString(), command.name));
    const QString units = invocation.option("units");
    if (invocation.has("units") && units != u"inch" && units != u"metric" && units != u"mm")
        refuse("units", msg("The units must be metric or inch, not “%1”.", units.toStdString()));
    invocation.presenter = presenterFor(units == u"inch" ? UnitSystem::Inch : UnitSystem::Metric);
    return invocation;
}

std::string withoutCommand(const QStringList& words, const Presenter& presenter)
{
    if (words.contains(u"--version"))
        return "swarf-cli " + QCoreApplication::applicationVersion().toStdString() + "\n";
    if (words.contains(u"--help") || words.contains(u"-h") || words.value(0) == u"help")
        return generalHelp(presenter);
    const std::string typed = words.mid(nameIndex(words), 2).join(u' ').toStdString();
    if (typed.empty())
        refuse("command", msg("A command is needed. See swarf-cli --help."));
    std::vector<std::string> names;
    for (const Command& command : allCommands())
        names.emplace_back(command.name);
    refuse("command", msg("There is no command “%1”. The nearest is “%2”; see swarf-cli --help.", typed,
                          nearestName(typed, names)));
}

Outcome outcomeOf(const QStringList& words, const Presenter& presenter)
{
    const std::optional<Command> command = commandIn(words);
    if (!command)
        return {.output = withoutCommand(words, presenter)};
    const Invocation invocation = parsed(*command, words);
    if (invocation.has("help"))
        return {.output = presenter.plain(
                              msg("Usage: swarf-cli %1 %2\n%3\n", command->name, command->usage, command->summary)) +
                          optionHelp(command->options, presenter)};
    const Reply reply = command->run(invocation);
    return {.exitCode = reply.partlyRefused ? 2 : 0,
            .output = invocation.has("json") ? writeJson(reply.json) + "\n" : reply.text,
            .errors = reply.notes};
}

} // namespace

bool commandPaints(const QStringList& words)
{
    const std::optional<Command> command = commandIn(words);
    return command && command->paints;
}

Outcome runCommandLine(const QStringList& words)
{
    const Presenter presenter = presenterFor(UnitSystem::Metric);
    try {
        return outcomeOf(words, presenter);
    } catch (const Refusal& refusal) {
        const std::string message = presenter.plain(refusal.message());
        if (!words.contains(u"--json"))
            return {.exitCode = 2, .errors = "swarf-cli: " + refusal.input() + ": " + message + "\n"};
        const Record error{{"input", refusal.input()}, {"message", message}};
        return {.exitCode = 2, .output = writeJson(Record{{"error", error}}) + "\n"};
    } catch (const std::exception& failure) {
        return {.exitCode = 1, .errors = std::string("swarf-cli: ") + failure.what() + "\n"};
    }
}

} // namespace swarf
