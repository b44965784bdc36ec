#pragma once

#include "common/search_popup.h"
#include "units/measure.h"

#include <QComboBox>

#include <functional>

namespace swarf {

struct Library;

/// Looks like a combo box, but opens a list that is searched by typing.
class RecordPicker : public QComboBox {
    Q_OBJECT

public:
    /// `entries` is called each time that the list opens. `name` is for a screen reader.
    RecordPicker(const QString& name, std::function<std::vector<SearchEntry>()> entries, QWidget* parent = nullptr);

    /// Picking does not change what is shown: the owner does, by this.
    void setCurrent(const QString& id, const QString& title);
    void showPopup() override;

signals:
    void picked(const QString& id);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void open(const QString& query);

    std::function<std::vector<SearchEntry>()> m_entries;
};

// The library's records as a picker lists them. No `kinds` means all.

[[nodiscard]] std::vector<SearchEntry> materialEntries(const Library& library);
[[nodiscard]] std::vector<SearchEntry> toolEntries(const Library& library, const std::vector<std::string>& kinds = {});
[[nodiscard]] std::vector<SearchEntry> machineEntries(const Library& library, UnitSystem units,
                                                      const std::vector<std::string>& kinds = {});
[[nodiscard]] std::vector<SearchEntry> headEntries(const Library& library);

} // namespace swarf
