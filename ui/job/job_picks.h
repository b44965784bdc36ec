#pragma once

#include "planning/job_setting.h"

#include <QCoreApplication>
#include <QObject>
#include <QPointer>

#include <array>

namespace swarf {

class JobSession;
class RecordPicker;
class Shell;
struct FormExtra;
struct SearchEntry;

/// The machine, dividing head, material and tool of a job, and the values that they suggest to it.
/// A pick holds for every job that can use it, and is kept in the database.
class JobPicks final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(JobPicks)

public:
    enum class Kind : std::uint8_t { Machine, Head, Material, Tool };

    JobPicks(Shell& shell, JobSession& session);

    /// Only what this job has a picker for.
    [[nodiscard]] const JobSetting& setting() const { return m_setting; }
    /// As the user does; an empty id for none. What was typed for an input that this changes gives way.
    void pick(Kind kind, const std::string& id);
    /// While set aside, as for values that came whole from elsewhere, a pick counts only once it is made again.
    void setAside(bool aside);
    /// New pickers for the calculator now in use.
    [[nodiscard]] std::vector<FormExtra> makePickers();
    void setPickersEnabled(bool enabled);

private:
    static constexpr std::array kinds{Kind::Machine, Kind::Head, Kind::Material, Kind::Tool};

    [[nodiscard]] bool offers(Kind kind) const;
    [[nodiscard]] std::vector<SearchEntry> entries(Kind kind) const;
    [[nodiscard]] SearchEntry currentEntry(Kind kind) const;
    [[nodiscard]] QWidget* makeRow(Kind kind);
    void editRecord(Kind kind, bool fresh);
    void readPicks();

    Shell& m_shell;
    JobSession& m_session;
    JobSetting m_setting;
    std::array<bool, kinds.size()> m_aside{};
    std::array<QPointer<RecordPicker>, kinds.size()> m_pickers;
    bool m_enabled = true;
};

} // namespace swarf
