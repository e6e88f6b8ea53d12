using CsCheck;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.TwoSat;

public class TwoSatTests
{
    private const int VariableCount = 7;

    private static readonly Gen<Literal> AnyLiteral = Gen.Select(Gen.Int[0, VariableCount - 1], Gen.Bool, (variable, value) => new Literal(variable, value));
    private static readonly Gen<(Literal U, Literal V)[]> AnyClauses = Gen.Select(AnyLiteral, AnyLiteral).Array[0, 4 * VariableCount];

    [Fact]
    public void AspvallSolvesWhatBruteForceSolves() =>
        AnyClauses.ForAll(500, clauses =>
        {
            var formula = new AspvallTwoSat(VariableCount);
            foreach (var (u, v) in clauses)
                formula.AddClause(u, v);

            bool[] assignment = new bool[VariableCount];
            bool satisfiable = IsSatisfiable(clauses);
            Assert.Equal(satisfiable, formula.TrySolve(assignment));
            Assert.True(satisfiable ? Satisfies(assignment, clauses) : !assignment.Contains(true));
        });

    [Fact]
    public void BothSolversAcceptAClauseExactlyWhenASolutionIsLeft() =>
        AnyClauses.ForAll(300, clauses =>
        {
            var aspvall = new AspvallTwoSat(VariableCount);
            var incremental = new IncrementalTwoSat(VariableCount);
            List<(Literal, Literal)> accepted = [];
            foreach (var (u, v) in clauses)
            {
                bool[] before = incremental.Witness.ToArray();
                bool fits = IsSatisfiable([.. accepted, (u, v)]);
                Assert.Equal(fits, aspvall.TryAddClause(u, v));
                Assert.Equal(fits, incremental.TryAddClause(u, v));
                if (fits)
                    accepted.Add((u, v));
                else
                    Assert.Equal(before, incremental.Witness);

                Assert.True(Satisfies(incremental.Witness.ToArray(), accepted));
            }
        });

    // Near neighbours make long searches, which run out of budget, and a few hubs make long rows.
    [Fact]
    public void TheSolversAgreeOnFormulasTooLargeForBruteForce() =>
        Gen.Int.ForAll(30, seed =>
        {
            const int count = 120;
            var random = new Random(seed);
            var aspvall = new AspvallTwoSat(count);
            var incremental = new IncrementalTwoSat(count);
            List<(Literal, Literal)> accepted = [];
            for (int clause = 0; clause < 5 * count; clause++)
            {
                int first = random.Next(8) == 0 ? random.Next(2) : random.Next(count), second = first < 2 ? random.Next(count) : first - 1 - random.Next(2);
                Literal u = new(first, random.Next(2) == 0), v = new(second, clause < 3 * count ? !u.Value : random.Next(2) == 0);
                bool fits = aspvall.TryAddClause(u, v);
                Assert.Equal(fits, incremental.TryAddClause(u, v));
                if (fits)
                    accepted.Add((u, v));

                Assert.True(Satisfies(incremental.Witness.ToArray(), accepted));
            }
        });

    [Fact]
    public void ALongChainOfImplicationsNeedsNoDeepStack()
    {
        const int count = 300_000;
        var aspvall = new AspvallTwoSat(count);
        var incremental = new IncrementalTwoSat(count);
        for (int variable = 1; variable < count; variable++)
        {
            aspvall.AddClause(new(variable - 1, false), new(variable, true));
            incremental.TryAddClause(new(variable - 1, false), new(variable, true));
        }

        Literal first = new(0, true);
        bool[] assignment = new bool[count];
        Assert.True(aspvall.TryAddClause(first, first) && aspvall.TrySolve(assignment) && incremental.TryAddClause(first, first));
        Assert.DoesNotContain(false, assignment);
        Assert.False(incremental.Witness.Contains(false));
    }

    [Fact]
    public void ACancelledTestLeavesItsClauseOut()
    {
        var formula = new AspvallTwoSat(1);
        Literal x = new(0, true);
        Assert.Throws<OperationCanceledException>(() => formula.TryAddClause(x, x, new CancellationToken(canceled: true)));
        Assert.Throws<OperationCanceledException>(() => formula.TrySolve(new bool[1], new CancellationToken(canceled: true)));
        Assert.True(formula.TryAddClause(!x, !x));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Literal inside = new(1, true), outside = new(2, false);
        Assert.Throws<ArgumentOutOfRangeException>("variable", () => new Literal(-1, true));
        Assert.Throws<ArgumentOutOfRangeException>("variable", () => new Literal(int.MaxValue, true));
        Assert.Throws<ArgumentOutOfRangeException>("variableCount", () => new AspvallTwoSat(-1));
        Assert.Throws<ArgumentOutOfRangeException>("variableCount", () => new IncrementalTwoSat(GridSize.MaxCells + 1));
        Assert.Throws<ArgumentOutOfRangeException>("u", () => new AspvallTwoSat(2).AddClause(outside, inside));
        Assert.Throws<ArgumentOutOfRangeException>("v", () => new IncrementalTwoSat(2).TryAddClause(inside, outside));
        Assert.Throws<ArgumentException>("assignment", () => new AspvallTwoSat(2).TrySolve(new bool[3]));
    }

    private static bool IsSatisfiable((Literal, Literal)[] clauses) => BruteForce.Assignments(VariableCount).Any(assignment => Satisfies(assignment, clauses));

    private static bool Satisfies(bool[] assignment, IEnumerable<(Literal U, Literal V)> clauses) =>
        clauses.All(clause => assignment[clause.U.Variable] == clause.U.Value || assignment[clause.V.Variable] == clause.V.Value);
}
