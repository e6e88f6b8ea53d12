using MaxNorm.CodeFixes;
using static MaxNorm.Analyzers.Tests.Marked;

namespace MaxNorm.Analyzers.Tests;

public class IndexTests
{
    private const string ByRows = "image[p.Y, p.X] - image[q.Y, q.X]";

    [Theory]
    [InlineData("image[p.Y, p.X] - «129! image[q.X, q.Y]»")]
    [InlineData("rows[p.Y][p.X] - «129! rows[q.X][q.Y]»")]
    [InlineData("g[p] - «129! g[q.X * height + q.Y]»")]
    [InlineData("At(p.X, p.Y) - «129! At(q.Y, q.X)»")]
    [InlineData("image[p.Y, p.X] - «130! image[p.Y, q.X]»")]
    [InlineData("g[p.Y * width + p.X] - «130! g[q.Y * width + p.X]»")]
    [InlineData("image[p.Y, p.X] - «130? image[q.Y, q.Y]»")]
    [InlineData("«130? g[3 * p.Index] - g[q.Index]»")]
    [InlineData("«130? g[3 * p.Index + 1] - g[3 * q.Index + 2]»")]
    [InlineData("«130? pixels[p].R - pixels[q].G»")]
    [InlineData("volume[«206? p.Z», p.Y, p.X] - volume[q.Z, q.Y, q.X]")]
    [InlineData("«130? g[p]» + g[p.Index + 1] - g[p.Index + 2]")]
    [InlineData("g[p.Index - 1] + g[p] - g[p.Index + 1]")]
    [InlineData(ByRows)]
    [InlineData("image[p.X, p.Y] - image[q.X, q.Y]")]
    [InlineData("g[p] - g[q.Y * width + q.X]")]
    [InlineData("g[p.Y * width + 3 * p.X] - g[q.Y * width + 3 * q.X]")]
    [InlineData("g[p.Index - 1] - g[q.Index + 1]")]
    [InlineData("g[p] - h[q]")]
    [InlineData("image[p.Y, p.X] - «129? image[p.X, p.Y]»")]
    [InlineData("image[p.Y, q.X] - image[q.Y, p.X]")]
    [InlineData("p.Y == q.Y ? image[p.Y, q.X] : other[q.Y, p.X]")]
    [InlineData("volume[q.Y - p.Y, p.Y, p.X]")]
    public Task ReadsOfTwoCells(string contrast) =>
        Check(Labeler(Seeds + Contrast(contrast) + "static int At(int x, int y) => image[y, x];"));

    [Theory]
    [InlineData("«129! image[p.X, p.Y]» > 9")]
    [InlineData("«129? other[p.X, p.Y]» > 9")]
    [InlineData("other[p.Y, p.X] > 9")]
    [InlineData("g[p.X * height + p.Y] > 9")]
    public Task ReadsInTwoMembers(string mask) => Check(Labeler(Seeds + Contrast(ByRows) + $"[Mask] bool Keep(Cell p) => {mask};"));

    [Theory]
    [InlineData("«206? image[p.Y, p.X]» - image[q.Y, q.X]")]
    [InlineData("volume[p.Z, p.Y, p.X] - «129! volume[q.X, q.Y, q.Z]»")]
    [InlineData("volume[p.Z, p.Y, p.X] - «130! volume[p.Z, q.Y, q.X]»")]
    [InlineData("volume[p.Z, p.Y, p.X] - volume[q.Z, q.Y, q.X]")]
    [InlineData("g[p] - g[(q.Z * height + q.Y) * width + q.X]")]
    public Task ReadsOfAVolume(string contrast) => Check(Labeler(Seeds + Contrast(contrast), "Neighborhood.Six"));

    [Fact]
    public Task TwoWaysToReadOneImageMayDifferInOrder() => Check(Labeler(
        Seeds + Contrast("picture.At(p.Y, p.X) - picture.At(q.Y, q.X)")
        + "[Mask] bool Keep(Cell p) => picture.GetPixel(p.X, p.Y) > 9;"
        + "static Picture picture = new(); class Picture { public byte At(int y, int x) => 0; public byte GetPixel(int x, int y) => 0; }"));

    [Fact]
    public Task AlongOneAxisMixedCoordinatesAreRight() => Check(Labeler(
        Seeds + Cut + "[Pairwise(1, 0)] int Right(Cell p, Cell q, bool differ) => "
            + "differ ? 256 - Math.Abs(image[p.Y, p.X] - image[p.Y, q.X]) : 0;"));

    [Fact]
    public Task TheOddMemberOutIsReordered() => CheckFix<ReorderFix>(
        Labeler("[Seed] bool? Sure(Cell p) => image[p.Y, p.X] > 200 ? true : seeds[p];"
            + Contrast(ByRows) + "[Mask] bool Keep(Cell p) => «129! image[p.X, p.Y]» > 9;"),
        "image[p.Y, p.X]");

    [Theory]
    [InlineData("«129! image[p.X, p.Y]» - «129! image[q.X, q.Y]»", "image[p.Y, p.X]")]
    [InlineData(ByRows, "«129! image[p.X, p.Y]»")]
    public Task OneMemberDoesNotOutvoteAnother(string contrast, string read) =>
        CheckWithoutFix(Labeler(Seeds + Contrast(contrast) + $"[Mask] bool Keep(Cell p) => {read} > 9;"));

    [Theory]
    [InlineData("volume[p.Y, p.X, 0] - volume[q.Y, q.X, 0]", "volume[p.Y, p.X, 1] - «130! volume[p.Y, q.X, 1]»")]
    [InlineData("map[p.Y, p.X].R - map[q.Y, q.X].R", "map[p.Y, p.X].G - «130! map[p.Y, q.X]».G")]
    [InlineData("g[3 * p.Index] - g[3 * q.Index]", "g[3 * (p.Y * width + p.X) + 1] - «130! g[3 * (q.Y * width + p.X) + 1]»")]
    [InlineData(ByRows, "image[p.Y, p.X] - image[p.Y, q.X]")]
    [InlineData("image[p.Y, q.X] - image[p.Y, p.X]", "other[q.Y, p.X] - other[p.Y, p.X]")]
    [InlineData("volume[p.Y, q.X, 0] - volume[p.Y, p.X, 0]", "volume[q.Y, p.X, 1] - volume[p.Y, p.X, 1]")]
    public Task MixedCoordinatesInOneOfTwoContrasts(string first, string second) =>
        Check(Labeler(Seeds + "static Rgb[,] map = { };" + Costs.Method($"511 - Math.Abs({first}) - Math.Abs({second})")));

    [Fact]
    public Task EachAxisMayHaveAMemberOfItsOwn() => CheckWithoutFix(Labeler(
        Seeds + Contrast("«130? image[p.Y, q.X]» - image[p.Y, p.X]")
        + "[Pairwise(1, 1)] double Slant(Cell p, Cell q, bool differ) => "
        + "differ ? 256 - Math.Abs(«130? other[q.Y, p.X]» - other[p.Y, p.X]) : 0;"));

    [Fact]
    public Task AStrayCellIsReplaced() => CheckFix<MixedCellsFix>(
        Labeler(Seeds + Contrast("image[p.Y, p.X] - «130! image[p.Y, q.X]»")), "image[q.Y, q.X]");

    [Theory]
    [InlineData("new Cut(data).Solve(«208? new GridSize(data.GetLength(0), data.GetLength(1))», labels);")]
    [InlineData("int a = data.GetLength(0), b = data.GetLength(1); GridSize size = «208? new(a, b)»; new Cut(data).Solve(size, labels);")]
    [InlineData("int width = 3, height = 2; new Cut(data).Solve(«208? new GridSize(height, width)», labels);")]
    [InlineData("new Cut(data).Solve(new GridSize(data.GetLength(1), data.GetLength(0)), labels);")]
    [InlineData("new Cut(data).Solve(new GridSize(height: data.GetLength(0), width: data.GetLength(1)), labels);")]
    [InlineData("int a = data.GetLength(0), b = data.GetLength(1); (a, b) = (b, a); new Cut(data).Solve(new GridSize(a, b), labels);")]
    [InlineData("_ = new GridSize(data.GetLength(0), data.GetLength(1));")]
    public Task TheLengthsOfAnArrayOfRows(string statements) => Check(Program("image[p.Y, p.X]", statements));

    [Theory]
    [InlineData("new GridSize(data.GetLength(0), data.GetLength(1))")]
    [InlineData("«208? new GridSize(data.GetLength(1), data.GetLength(0))»")]
    public Task TheLengthsOfAnArrayOfColumns(string size) => Check(Program("image[p.X, p.Y]", $"new Cut(data).Solve({size}, labels);"));

    [Fact]
    public Task ALabelersOwnJaggedArray() => Check(Labeler(Seeds + Contrast("rows[p.Y][p.X] - rows[q.Y][q.X]")
        + "void Run(bool[] labels) => Solve(«208? new GridSize(rows.Length, rows[0].Length)», labels);"));

    [Fact]
    public Task TheLengthsAreReordered() => CheckFix<ReorderFix>(
        Program("image[p.Y, p.X]", "new Cut(data).Solve(«208? new GridSize(data.GetLength(0), data.GetLength(1))», labels);"),
        "new GridSize(data.GetLength(1), data.GetLength(0))");

    private static string Contrast(string difference) => Costs.Method($"256 - Math.Abs({difference})");

    private static string Program(string read, string statements) => $$"""
        [GridLabeler(Neighborhood.None)]
        partial class Cut(byte[,] image) { [Unary] int Data(Cell p, bool label) => label ? {{read}} : 99; }
        class Program { static void Run(byte[,] data, bool[] labels) { {{statements}} } }
        """;
}
