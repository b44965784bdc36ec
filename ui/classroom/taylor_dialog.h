#pragma once

#include "library/material.h"
#include "wear/extended_taylor.h"

#include <QCoreApplication>
#include <QDialog>

class QComboBox;

namespace swarf {

class JobPage;
class RecordPicker;
class Shell;
class TextLabel;

/// Saves the Taylor constants of a test to the library, for one work material and one tool material.
class TaylorDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(TaylorDialog)

public:
    /// Gives the page of a wear or life test the button that opens this dialog.
    static void offerOn(JobPage& page);

private:
    TaylorDialog(JobPage& page, const TaylorLine& line);

    void choose(const std::string& materialId);
    void preview();
    void save();
    [[nodiscard]] std::string toolMaterial() const;

    Shell& m_shell;
    TaylorLine m_line;
    RecordPicker* m_picker;
    QComboBox* m_tools;
    TextLabel* m_outcome;
    QPushButton* m_save = nullptr;
    std::optional<Material> m_material;
};

} // namespace swarf
