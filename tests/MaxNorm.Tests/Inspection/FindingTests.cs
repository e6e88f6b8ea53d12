using MaxNorm.Inspection;

namespace MaxNorm.Tests.Inspection;

/// <summary>Each case is a right labeler with one thing changed, and must get exactly the findings that start as listed.</summary>
public class FindingTests
{
    [Fact]
    public void RightLabelersGetNone()
    {
        Check(new Seeded());
        Check(new Masked { Inside = p => p.X < 100 });
        Check(new Thresholded(Scene.Gray, dataScale: 1, cutScale: 1).Inspect(Scene.Size));
        Check(new Parts(threshold: 20).Inspect(Scene.Size), "Hint: There are no seeds");
        Assert.EndsWith("Nothing looks wrong.", new Seeded().Inspect(Scene.Size).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Seeds()
    {
        Check(new Seeded { Seed = _ => null }, "Fault: There are no seeds");
        Check(new Seeded { Seed = p => Scene.Seed(p) == true }, "Fault: Every cell is seeded: Sure gives false for over 99.9 %");
        Check(new Seeded { Seed = p => p.Y == 0 ? null : Scene.Seed(p) == true }, "Hint: Only 110 cells can change");
        Check(new Seeded { Seed = p => Scene.Seed(p) is null ? null : true }, "Fault: All seeds are true");
        Check(new Seeded { Seed = p => p is { X: 51, Y: >= 39 and <= 41 } or { X: 49 or 50, Y: 39 or 41 } or { X: 48, Y: 40 } ? false : Scene.Seed(p) },
            "Hint: The label true gets only");
        Check(new Thresholded(Scene.Gray, 1, 1, isInverted: true).Inspect(Scene.Size), "Hint: Data asks for another label than the seed's");
    }

    [Fact]
    public void Masks()
    {
        Check(new Masked { Inside = _ => false }, "Fault: All cells are masked");
        Check(new Masked { Inside = _ => true }, "Hint: Keep masks no cell");
        Check(new Masked { Inside = p => p.X != 100 }, "Hint: No seed reaches 8 % of the cells");
        Check(new Masked { Inside = p => p.X != 100, Seed = p => p.Index == 0 ? 1 : null });
        Check(new Seeded().Inspect(default), "Fault: A grid of 0 × 0 × 0 has no cells");
    }

    [Fact]
    public void CostsThatMakeSolveThrow()
    {
        Check(new Seeded { Cost = (p, q) => Math.Sqrt(Scene.Step(p, q)) }, "Fault: Cut gives NaN for");
        Check(new Masked { Cost = (p, q) => 20 - Math.Abs(Scene.Step(p, q)) }, "Fault: Cut repels in");
        Check(new Parts(threshold: 20) { Seed = p => p.Index == 0 ? -1 : null }.Inspect(Scene.Size), "Fault: Solve throws");
    }

    [Fact]
    public void MembersThatDoNotMatter()
    {
        Check(new Seeded { Cost = (_, _) => 0 }, "Fault: Cut never matters");
        Check(new Rows(p => p.X % 2 == 0).Inspect(new GridSize(8, 1)), "Fault: Data never matters");
        Check(new Thresholded(Scene.Gray, dataScale: 1, cutScale: 1 / 255.0).Inspect(Scene.Size), "Hint: Cut never matters");
    }

    [Fact]
    public void AnAnswerWithSeveralLabelsMakesAHintOfAFault()
    {
        Check(new Rows(p => p.Y % 2 == 0).Inspect(new GridSize(8, 4)), "Hint: Data never matters");
        Check(new Thresholded(Scene.Gray, dataScale: 1 / 255.0, cutScale: 1).Inspect(Scene.Size), "Hint: Data never matters");
        Check(new Tabled().Inspect(new GridSize(8, 1)), "Hint: There are no seeds");
    }

    [Fact]
    public void FlatGround()
    {
        Check(new Seeded { Cost = (_, _) => 1 }, "Hint: Cut costs 1 wherever it is", "Hint: There is much flat ground: 100 %");
        Check(new Masked { Inside = p => p.X < 100, Cost = (_, _) => 1 });
        Check(new Seeded { Cost = (p, q) => p.Y == q.Y ? Scene.Cut(p, q) : 1 },
            "Hint: Cut has one cost for all terms of the offset (0, 1)", "Hint: There is much flat ground");
    }

    [Fact]
    public void CutsOfTheWrongShape()
    {
        Check(new Seeded { Cost = (p, q) => 1 + Math.Abs(Scene.Step(p, q)) }, "Hint: The dearest cuts of Cut lie along thin lines, and");
        Check(new Seeded { Cost = (p, q) => 256 - Scene.Step(p, q) }, "Hint: The dearest cuts of Cut lie along thin lines, as");
        Check(new Seeded { Cost = (p, q) => 30.5 - Math.Abs(Scene.Step(p, q)) }, "Hint: Cut repels in");
        Check(new Seeded { Cost = (p, q) => Math.Max(0, 6 - Math.Abs(Scene.Step(p, q))) }, "Hint: In 3");
        Check(new Seeded { Cost = (p, q) => p.Y == 2 || p.X == 50 ? double.PositiveInfinity : Scene.Cut(p, q) },
            "Hint: Every labeling pays an infinite cost");
    }

    [Fact]
    public void ASwappedSizeShowsInAFlatArrayThatNeverThrows()
    {
        LabelerReport<bool> report = new Seeded().Inspect(new GridSize(Scene.Size.Height, Scene.Size.Width));

        Assert.Contains(report.Findings, finding => finding.Message
            == "The edges that Cut sees line up in rows of 110 cells, but the grid is 80 wide. Width and height may be swapped.");
    }

    [Fact]
    public void Partitions()
    {
        Check(new Parts(threshold: 256) { Seed = p => p.Index == 0 ? 1 : null }.Inspect(Scene.Size), "Hint: All cells are one region");
        Check(new Parts(threshold: 1) { Seed = Scene.Marker }.Inspect(Scene.Size), "Hint: There are ");
    }

    private static void Check(Seeded labeler, params string[] starts) => Check(labeler.Inspect(Scene.Size), starts);

    private static void Check(Masked labeler, params string[] starts) => Check(labeler.Inspect(Scene.Size), starts);

    private static void Check<TLabel>(LabelerReport<TLabel> report, params string[] starts)
        where TLabel : unmanaged
    {
        bool isExpected = report.Findings.Count == starts.Length
            && report.Findings.Zip(starts).All(pair => pair.First.ToString().StartsWith(pair.Second, StringComparison.Ordinal));
        Assert.True(isExpected, $"Expected [{string.Join("; ", starts)}] in:\n{report}");
    }
}
