#pragma once

#include "library/material.h"

#include <QCoreApplication>
#include <QDialog>

namespace swarf {

class InputForm;
class JobPage;
class RecordPicker;
class TextLabel;

/// Saves the constants of a `force.fit` page to a material of the library, showing first what they replace.
class KienzleDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(KienzleDialog)

public:
    /// Gives the page the button that opens this dialog.
    static void offerOn(JobPage& page);

private:
    explicit KienzleDialog(JobPage& page);

    void preview();
    void save();

    JobPage& m_page;
    RecordPicker* m_picker;
    InputForm* m_tool;
    TextLabel* m_outcome;
    QPushButton* m_save = nullptr;
    std::optional<Material> m_chosen;
    Material m_measured;
};

} // namespace swarf
