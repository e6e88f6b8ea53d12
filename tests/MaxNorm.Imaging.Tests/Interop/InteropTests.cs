using OpenCvSharp;
using SkiaSharp;

namespace MaxNorm.Imaging.Tests;

/// <summary>Runs the examples of docs/interop.md, which need other libraries than the rest of the manual.</summary>
public class InteropTests
{
    private static readonly GridSize Size = new(9, 7);

    [Fact]
    public void ThePageShowsTheCodeThatIsTestedHere()
    {
        string code = string.Concat(Read("ArrayExamples.cs"), Read("OpenCvExamples.cs"), Read("SkiaExamples.cs"));
        string[] blocks = [.. Read("interop.md").Split("```csharp").Skip(1).Select(rest => rest.Split("```")[0])];
        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(block, code, StringComparison.Ordinal));
    }

    [Fact]
    public void ArraysAndSpans()
    {
        byte[] rgb = new GridSize(3, 6, 2).Fill(p => (byte)(p.X == 1 && p.Y == 5 ? 200 : 0));
        int[] markers = [1, 0, 0, 0, 0, 2];
        ArrayExamples.SegmentRightHalf(rgb, width: 6, height: 2, markers);
        Assert.Equal([1, 1, 2, 1, 1, 2], markers);

        int[,] basins = ArrayExamples.FindBasins(new float[,] { { 0, 9, 3, 8, 1 } }, new[,] { { 1, 0, 2, 0, 0 } });
        Assert.Equal([1, 1, 2, 1, 1], basins.Cast<int>());
    }

    [OpenCvFact]
    public void ARegionOfInterestInAMatrix()
    {
        var region = new Rect(5, 3, Size.Width, Size.Height);
        using Mat image = new(20, 20, MatType.CV_8UC3, Scalar.Navy), markers = new(20, 20, MatType.CV_32SC1, Scalar.All(0));
        using Mat imagePart = image[region], markerPart = markers[region];
        imagePart.Rectangle(new Rect(2, 2, 4, 3), Scalar.Teal, thickness: -1);
        markerPart.Set(0, 0, 1);
        markerPart.Set(3, 3, 2);

        OpenCvExamples.Segment(imagePart, markerPart);
        Assert.Equal(Size.Fill(p => IsObject(p) ? 2 : 1), Size.Fill(p => markerPart.Get<int>(p.Y, p.X)));
        Assert.Equal(Size.CellCount, markers.CountNonZero());

        using Mat cutOut = OpenCvExamples.CutOut(imagePart);
        Assert.Equal(Size.Fill(p => IsObject(p) ? 255 : 0), Size.Fill(p => (int)cutOut.Get<byte>(p.Y, p.X)));
    }

    [Theory]
    [InlineData(SKColorType.Bgra8888)]
    [InlineData(SKColorType.Gray8)]
    public void PartOfABitmap(SKColorType type)
    {
        using SKBitmap whole = new(20, 20, type, SKAlphaType.Opaque), part = new();
        whole.Erase(SKColors.White);
        whole.Erase(SKColors.Black, SKRectI.Create(5 + 2, 3 + 2, 4, 3));
        Assert.True(whole.ExtractSubset(part, SKRectI.Create(5, 3, Size.Width, Size.Height)));
        int[,] markers = new int[Size.Height, Size.Width];
        (markers[0, 0], markers[3, 3]) = (1, 2);

        SkiaExamples.Segment(part, markers);
        Assert.Equal(Size.Fill(p => IsObject(p) ? 2 : 1), markers.Cast<int>());
        if (type == SKColorType.Gray8) Assert.Equal(Size.Fill(IsObject), SkiaExamples.FindInk(part));
    }

    private static bool IsObject(Cell p) => p is { X: >= 2 and < 6, Y: >= 2 and < 5 };

    /// <summary>An embedded file, with its lines' indentation taken off.</summary>
    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(InteropTests).Assembly.GetManifestResourceStream(name)!);
        return string.Join('\n', reader.ReadToEnd().Split('\n').Select(line => line.Trim()));
    }
}
