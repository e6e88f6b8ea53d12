using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

/// <summary>In each cost here a local is changed out of sight, and the table would look symmetric or flat if that were missed.</summary>
public class KnownConstructsTests
{
    private const string Helpers = """
        static class Helpers
        {
            public static void Raise(this ref int cost) => cost = 255;
            public static void Poke(in int cost) => System.Runtime.CompilerServices.Unsafe.AsRef(in cost) = 255;
        }
        """;

    [Theory]
    [InlineData("__refvalue(__makeref(c), int) = 255;")]
    [InlineData("c.Raise();")]
    [InlineData("Helpers.Poke(c);")]
    [InlineData("{ ref int alias = ref (c); alias = 255; }")]
    [InlineData("new Span<int>(ref c).Fill(255);")]
    public Task AChangeThroughAReferenceIsNotMissed(string change) => Check(Cost("A", "a != b ? 10 : 0", change) + Cost("B", "0", change) + Helpers);

    [Fact]
    public async Task NorIsOneThroughTheMembersOfCSharp14()
    {
        string[] changes = ["c.RaiseTo(255);", "_ = c.Raised;", "c.Level = 255;", "c *= \"most\";"];
        string labelers = string.Concat(changes.Select((change, number) => Cost($"A{number}", "a != b ? 10 : 0", change) + Cost($"B{number}", "0", change)));

        string[] output = await SdkCompiler.Diagnose(labelers + Cost("Flat", "0", "c = 0;") + """
            static class Extensions
            {
                extension(ref int cost)
                {
                    public void RaiseTo(int least) => cost = Math.Max(cost, least);
                    public int Raised => cost = 255;
                    public int Level { set => cost = value; }
                    public void operator *=(string how) => cost = 255;
                }
            }
            """);

        Assert.Contains("MXN104: 'FlatCost'", Assert.Single(output), StringComparison.Ordinal);
    }

    private static string Cost(string name, string start, string change) => $$"""
        [GridLabeler(Neighborhood.Four)]
        partial class {{name}}
        {
            [Seed] bool? Sure(Cell p) => p.X == 0;
            [Pairwise] int {{name}}Cost(Cell p, Cell q, bool a, bool b) { int c = {{start}}; if (a && !b) {{change}} return c; }
        }

        """;
}
