using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>Tables whose levels are inequalities, which need no search, alone and between other kinds of level.</summary>
public class InequalityTests
{
    /// <summary>What the cheapest or dearest terms are, beside the inequalities.</summary>
    public enum Others
    {
        None,
        CheapGeneralTables,
        DearEqualities,
        DearRepulsions,
    }

    // The kinds have adjacency rows of one, two and eight bytes, with and without periodic axes.
    public static TheoryData<string, Others> Cases
    {
        get
        {
            TheoryData<string, Others> cases = [];
            foreach (string name in (string[])["general", "torus", "volume", "dense"])
            {
                foreach (Others others in Enum.GetValues<Others>())
                    cases.Add(name, others);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheAnswerIsTheGenericSolvers(string name, Others others)
    {
        Kind<int> kind = Kinds.Named(name);

        // On a periodic axis of one cell a term leads from a cell to itself, and on one of two there are double terms.
        GridSize[] sizes = kind.Is3D
            ? [new(14, 13, 12), new(31, 30, 1), new(20, 21, 2)]
            : [new(71, 67), new(1500, 1), new(2, 900)];
        foreach (GridSize size in sizes)
        {
            foreach (int values in (int[])[3, 200, 1_000_000])
            {
                GridCosts<int> costs = Costs(others, values).Guarded(size);
                kind.Answer(size, costs).AssertGivenBy(labels => kind.Create(costs).Solve(size, labels));
            }
        }
    }

    [Theory]
    [InlineData(Others.None)]
    [InlineData(Others.CheapGeneralTables)]
    public void ThreadsGiveTheSameAnswer(Others others)
    {
        var size = new GridSize(191, 173);
        GridCosts<int> costs = Costs(others, values: 200);
        using GridWorkspace workspace = GeneralLabeler.CreateWorkspace(size, threads: 2);

        Kinds.Named("general").Answer(size, costs).AssertGivenBy(labels => new GeneralLabeler(costs).Solve(workspace, labels));
    }

    // A cut costs from 2 × values up. The other kinds of term cost less, or more, and are common enough to fill whole chunks.
    private static GridCosts<int> Costs(Others others, int values)
    {
        int Pair(Cell p, Cell q, bool a, bool b)
        {
            int Draw(int salt) => RandomCosts.Below(values, p.Index, q.Index, salt);
            bool isOther = RandomCosts.Below(5, p.Index, q.Index, -1) == 0;
            return (isOther ? others : Others.None) switch
            {
                Others.CheapGeneralTables => Draw((a ? 2 : 0) + (b ? 1 : 0)),
                Others.DearEqualities => a != b ? (5 * values) + Draw(0) : 0,
                Others.DearRepulsions => a == b ? (5 * values) + Draw(0) : 0,
                _ => a != b ? (2 * values) + Draw(a ? 1 : 2) : 0,
            };
        }

        int Unary(Cell p, bool label) =>
            RandomCosts.Below(40, p.Index, -2) == (label ? 1 : 0) ? (2 * values) + RandomCosts.Below(values, p.Index, -3) : 0;

        return new(Pair)
        {
            Unary = Unary,
            Seed = p => RandomCosts.Below(300, p.Index, -4) is var draw and < 2 ? draw == 1 : null,
            Inside = p => RandomCosts.Below(30, p.Index, -5) != 0,
        };
    }
}
