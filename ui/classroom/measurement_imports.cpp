#include "classroom/measurement_imports.h"

#include "classroom/import_dialog.h"
#include "common/quantity_field.h"
#include "common/table_source.h"
#include "exchange/readings/force_import.h"
#include "exchange/readings/wear_import.h"
#include "job/job_page.h"

#include <QCheckBox>
#include <QPushButton>

namespace swarf {
namespace {

void addImportButton(JobPage& page, const Text& section, void (*import)(JobPage&))
{
    auto* button = new QPushButton(ImportDialog::tr("Import from a file or the clipboard…"));
    button->setObjectName("import");
    QObject::connect(button, &QPushButton::clicked, &page, [&page, import] { import(page); });
    page.addToForm(section, button);
}

QuantityField* addQuantity(ImportDialog& dialog, const char* name, const QString& label, Measure measure,
                           UnitSystem units)
{
    auto* field = new QuantityField(measure);
    field->setObjectName(name);
    field->setUnits(units);
    dialog.addField(label, field);
    QObject::connect(field, &QuantityField::edited, &dialog, &ImportDialog::convert);
    return field;
}

template <class T>
std::optional<T> positiveIn(const QuantityField& field)
{
    return field.value().number() > 0 ? field.value().as<T>() : std::nullopt;
}

void checkRoom(const JobPage& page, const char* input, std::size_t rows)
{
    const std::size_t most = page.session().calculator().input(input)->mostItems;
    if (rows > most)
        refuse(input, msg("These are %1 readings, and the limit is %2.", rows, most));
}

void remarkOnGuessedUnits(const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks)
{
    std::vector<Text> guesses;
    for (std::size_t column = 0; column < uses.size(); ++column) {
        if (uses[column].unitGuessed)
            guesses.push_back(msg("%1 in %2", table.columns[column].name, uses[column].unit));
    }
    if (!guesses.empty())
        remarks.push_back(msg("Check these units, which the table does not state: %1.", Text::list(guesses)));
}

void importWearReadings(JobPage& page)
{
    List points;
    auto* worst = new QCheckBox(ImportDialog::tr("Keep only the largest of each row"));
    const auto convert = [&](const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks) {
        worst->setEnabled(columnsIn(uses, ColumnRole::Wear).size() > 1);
        const WearImport imported = importWear(table, uses, worst->isChecked());
        checkRoom(page, "points", imported.readingCount());
        points = imported.points();
        remarks.insert(remarks.end(), imported.remarks.begin(), imported.remarks.end());
        remarkOnGuessedUnits(table, uses, remarks);
        return msg("Readings: %1, in %2 series.", points.size(), imported.series.size());
    };
    ImportDialog dialog(
        {.title = ImportDialog::tr("Import wear readings"),
         .invitation = msg("Open a CSV, text or XLSX file, or paste cells from a spreadsheet. The table "
                           "needs a column of times or cuts and one of wear."),
         .roles = {ColumnRole::Time, ColumnRole::Wear, ColumnRole::Series, ColumnRole::Speed},
         .guess = [](const DataTable& table) { return guessWearColumns(table); },
         .convert = convert},
        page.shell().presenter(), &page);
    worst->setObjectName("worst");
    worst->setEnabled(false);
    dialog.addField(ImportDialog::tr("Several columns of wear"), worst);
    QObject::connect(worst, &QCheckBox::toggled, &dialog, &ImportDialog::convert);
    if (dialog.exec() == QDialog::Accepted)
        page.session().setInputs({{"points", points}, {"cycle_time", {}}, {"shown_curve", {}}});
}

void importCuts(JobPage& page)
{
    List tests;
    const QuantityField* depth = nullptr;
    const auto convert = [&](const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks) {
        checkRoom(page, "tests", table.rowCount());
        tests = importForceTests(table, uses, positiveIn<Length>(*depth), remarks);
        remarkOnGuessedUnits(table, uses, remarks);
        return msg("Cuts: %1. Check the lead angle on the page after importing.", tests.size());
    };
    ImportDialog dialog(
        {.title = ImportDialog::tr("Import measured cuts"),
         .invitation = msg("Open a CSV, text or XLSX file, or paste cells from a spreadsheet. The table "
                           "needs a row for each cut, with its feed and its mean cutting force."),
         .roles = {ColumnRole::Feed, ColumnRole::Depth, ColumnRole::CuttingForce},
         .guess = guessForceTestColumns,
         .convert = convert},
        page.shell().presenter(), &page);
    depth = addQuantity(dialog, "depth", ImportDialog::tr("Depth of cut, if no column has it"), Measure::Length,
                        page.shell().units());
    if (dialog.exec() != QDialog::Accepted)
        return;
    // The example's angle has nothing to do with these cuts.
    page.session().setInputs(
        {{"tests", tests}, {"cutting_edge_angle", page.session().typedValues()["cutting_edge_angle"]}});
}

} // namespace

void offerWearImport(JobPage& page)
{
    addImportButton(page, msg("Wear test"), importWearReadings);
}

void offerForceTestImport(JobPage& page)
{
    addImportButton(page, msg("Tests"), importCuts);
}

std::optional<NamedLog> askForceLog(QWidget* parent, const Presenter& presenter)
{
    ForceLog log;
    QuantityField* rate = nullptr;
    const auto convert = [&](const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks) {
        log = {}; // before the next is read, so that a long log is not held twice
        log = importForceLog(table, uses, remarks);
        if (!log.timed && !positiveIn<Frequency>(*rate))
            refuse("time", msg("Choose a column of rising times, or type the sampling rate."));
        if (!log.timed)
            setEvenTimes(log, table.rowCount(), Seconds(), *positiveIn<Frequency>(*rate));
        return msg("Rows: %1, from %2 to %3.", log.times.size(), Seconds(log.times.front()), Seconds(log.times.back()));
    };
    ImportDialog dialog(
        {.title = ImportDialog::tr("Import a force log"),
         .invitation = msg("Open a LabVIEW, DynoWare, CSV or XLSX file, or paste cells from a spreadsheet."),
         .roles = {ColumnRole::Time, ColumnRole::Channel},
         .clock = "s",
         .guess = [](const DataTable& table) { return guessLogColumns(table, WantedChannels::Forces); },
         .convert = convert},
        presenter, parent);
    rate = addQuantity(dialog, "rate", ImportDialog::tr("Sampling rate, if the file has no times"), Measure::Frequency,
                       presenter.units);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return NamedLog{dialog.source().name(), std::move(log)};
}

} // namespace swarf
