#include "diagram/path_chain.h"

#include <algorithm>
#include <map>

namespace swarf {
namespace {

class Network {
public:
    explicit Network(double tolerance) : m_tolerance(tolerance) {}

    void add(const Path& piece)
    {
        const std::size_t from = nodeAt(piece.vertices.front().at);
        const std::size_t to = nodeAt(piece.vertices.back().at);
        const double bulge = piece.vertices.front().bulge;
        const double halfChord = (m_nodes[to].at - m_nodes[from].at).length() / 2;
        const auto same = [&](const Link& link) {
            return link.to == to && abs(link.bulge - bulge) * halfChord <= m_tolerance;
        };
        if (from == to || std::ranges::any_of(m_nodes[from].links, same))
            return;
        m_nodes[from].links.push_back({to, bulge, m_walked.size()});
        m_nodes[to].links.push_back({from, -bulge, m_walked.size()});
        m_walked.push_back(false);
    }

    /// Open chains first; all that is left after them is closed.
    std::vector<Path> chains()
    {
        std::vector<Path> found;
        for (const bool fromEnds : {true, false}) {
            for (const Node& node : m_nodes) {
                for (const Link& link : node.links) {
                    if (!m_walked[link.piece] && (node.links.size() != 2) == fromEnds)
                        found.push_back(walk(node, link));
                }
            }
        }
        return found;
    }

private:
    struct Link {
        std::size_t to;
        double bulge;
        std::size_t piece;
    };

    struct Node {
        Point at;
        std::vector<Link> links;
    };

    std::size_t nodeAt(Point point)
    {
        const Point cell(std::floor(point.x / m_tolerance), std::floor(point.y / m_tolerance));
        for (const double column : {cell.x - 1, cell.x, cell.x + 1}) {
            const auto end = m_grid.upper_bound({column, cell.y + 1});
            for (auto near = m_grid.lower_bound({column, cell.y - 1}); near != end; ++near) {
                if ((m_nodes[near->second].at - point).length() <= m_tolerance)
                    return near->second;
            }
        }
        m_grid.insert({{cell.x, cell.y}, m_nodes.size()});
        m_nodes.push_back({point});
        return m_nodes.size() - 1;
    }

    Path walk(const Node& start, Link link)
    {
        Path path = Path::polyline({start.at});
        for (;;) {
            m_walked[link.piece] = true;
            path.vertices.back().bulge = link.bulge;
            const Node& next = m_nodes[link.to];
            if (&next == &start)
                return path.close();
            path.lineTo(next.at);
            if (next.links.size() != 2)
                return path;
            link = next.links[next.links[0].piece == link.piece ? 1 : 0];
        }
    }

    double m_tolerance;
    std::vector<Node> m_nodes;
    std::multimap<std::pair<double, double>, std::size_t> m_grid;
    std::vector<bool> m_walked;
};

} // namespace

std::vector<Path> piecesOf(const Path& path, double tolerance)
{
    const std::size_t count = path.vertices.size();
    std::vector<Path> pieces;
    if (count == 0)
        return pieces;
    // A short piece is taken into the next, so that a run of them leaves no gap.
    Point from = path.vertices.front().at;
    for (std::size_t index = 1; index < count + (path.closed ? 1 : 0); ++index) {
        const Point to = path.vertices[index % count].at;
        if ((to - from).length() > tolerance) {
            pieces.push_back({{{from, path.vertices[index - 1].bulge}, {to}}});
            from = to;
        }
    }
    return pieces;
}

std::vector<Path> chained(const std::vector<Path>& pieces, double tolerance)
{
    Network network(tolerance);
    for (const Path& piece : pieces)
        network.add(piece);
    return network.chains();
}

} // namespace swarf
