using System.Globalization;
using MaxNorm.Inspection;

namespace MaxNorm.Tests.Inspection;

public class ReportTests
{
    [Fact]
    public void ASmallReportIsTheOneWorkedOutByHand()
    {
        double[] cuts = [1.5, 1.5, 0, 4];
        var labeler = new Masked
        {
            Inside = p => p.X < 5,
            Seed = p => p.X switch { 0 => -2, 3 or 4 => 9, _ => null },
            Cost = (p, _) => cuts[p.X],
        };
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };

        LabelerReport<int> report = labeler.Inspect(new GridSize(8, 1));

        Assert.Equal(3 / 8.0, report.MaskedShare);
        Assert.Equal(new Dictionary<int, int> { [-2] = 1, [9] = 2 }, report.Seeds);
        MemberReport cut = Assert.Single(report.Members);
        Assert.Equal(
            ("Cut", 4L, 0.0, 4.0, 1 / 3.0, 0.75, 0.0),
            (cut.Name, cut.Terms, cut.Lowest, cut.Highest, cut.TieShare, cut.AttractShare, cut.RepelShare));
        Assert.StartsWith(
            """
            Masked on 8 × 1
              Masked  38 %
              Seeds   9 on 2 cells, -2 on 1 cell
              Cut     4 terms, cost 0 to 4; 33 % tie, 75 % attract, 0 % repel
              Labels  9 on 2 cells, -2 on 3 cells
            """.ReplaceLineEndings(),
            report.ToString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void AMemberThatThrowsIsNamedWithItsCellAndTheSize()
    {
        var thrown = new FormatException("No data.");
        var labeler = new Seeded { Seed = p => p.Index >= 115 ? throw thrown : null };

        Finding finding = Assert.Single(labeler.Inspect(Scene.Size).Findings);

        Assert.Equal("Sure throws FormatException for cell 115 at (5, 1), in a grid of 110 × 80: \"No data.\"", finding.Message);
        Assert.Same(thrown, finding.Exception);
        Assert.True(finding.IsFault);
    }

    [Theory]
    [InlineData(3, 5, "With width and height swapped, as 5 × 3, no member throws")]
    [InlineData(3, 6, "Check that each array has the grid's size")]
    public void ASwapIsSuggestedOnlyIfItFits(int width, int height, string advice)
    {
        int[,] rows = new int[3, 5];
        var labeler = new Seeded { Cost = (p, q) => rows[p.Y, p.X] + rows[q.Y, q.X] };

        Assert.Contains(advice, Assert.Single(labeler.Inspect(new GridSize(width, height)).Findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AVolumesLengthsMayBeReversed() => Assert.Contains(
        "With width and depth swapped, as 4 × 3 × 2,",
        Assert.Single(new Volume(new byte[2, 3, 4]).Inspect(new GridSize(2, 3, 4)).Findings).Message,
        StringComparison.Ordinal);

    [Fact]
    public void LabelsAreNamedAsTheirTypeNamesThem() =>
        Assert.Contains("Sunday on 2 cells, Monday on 2 cells", new Volume(new byte[1, 2, 2]).Inspect(new(2, 2)).ToString(), StringComparison.Ordinal);

    [Fact]
    public void NoMemberIsAskedAboutAMaskedCell()
    {
        static bool Inside(Cell p) => p.Index % 7 != 0;
        var labeler = new Masked
        {
            Inside = Inside,
            Seed = p => Inside(p) ? Scene.Marker(p) : throw new FormatException(),
            Cost = (p, q) => Inside(p) && Inside(q) ? Scene.Cut(p, q) : throw new FormatException(),
        };

        Assert.All(labeler.Inspect(Scene.Size).Findings, finding => Assert.Null(finding.Exception));
    }

    [Fact]
    public void AMaskThatThrowsStopsTheOtherMembers()
    {
        var labeler = new Masked { Inside = _ => throw new FormatException(), Seed = _ => throw new FormatException() };

        Assert.StartsWith("Keep throws", Assert.Single(labeler.Inspect(Scene.Size).Findings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Keep", "  Masked  threw", "  Seeds   not asked", "  Cut     not asked")]
    [InlineData("Marker", "  Masked  0 %", "  Seeds   threw", "  Cut     7 terms, cost 1;")]
    [InlineData("Cut", "  Masked  0 %", "  Seeds   1 on 8 cells", "  Cut     threw")]
    public void AMemberThatWasNotAskedToTheEndHasNoFigures(string thrower, string mask, string seeds, string cut)
    {
        T Give<T>(string member, Cell p, T answer) => member == thrower && p.X == 4 ? throw new FormatException() : answer;
        var labeler = new Masked
        {
            Inside = p => Give("Keep", p, true),
            Seed = p => Give("Marker", p, 1),
            Cost = (p, _) => Give("Cut", p, 1),
        };

        LabelerReport<int> report = labeler.Inspect(new GridSize(8, 1));

        string[] lines = report.ToString().Split(Environment.NewLine);
        Assert.Equal([mask, seeds], lines[1..3]);
        Assert.StartsWith(cut, lines[3], StringComparison.Ordinal);
        Assert.StartsWith("Cut: " + cut[10..], report.Members[0].ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(9_000)]
    public void ItCanBeCancelledWhileItAsksAndWhileItSolves(int calls)
    {
        using var source = new CancellationTokenSource();
        var labeler = new Seeded
        {
            Seed = p =>
            {
                if (--calls == 0) source.Cancel();
                return Scene.Seed(p);
            },
        };

        Assert.ThrowsAny<OperationCanceledException>(() => labeler.Inspect(Scene.Size, source.Token));
    }

    [Fact]
    public void ASizeThatNoSolveTakesIsRefusedInTheSameWords() => Assert.Equal(
        Assert.Throws<ArgumentException>(() => new Seeded().Solve(new GridSize(2, 2, 2), new bool[8])).Message,
        Assert.Throws<ArgumentException>(() => new Seeded().Inspect(new GridSize(2, 2, 2))).Message);
}
