using System.Runtime.InteropServices;

namespace MaxNorm.Imaging.Tests;

public class LayoutTests
{
    private static readonly GridSize Size = new(19, 7, 3);

    // A volume of that size lies at (2, 1, 0) in this one.
    private static readonly GridSize Outer = new(23, 9, 3);

    private readonly Random random = new(5);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ARegionOfInterestGetsTheSameLabelsAndItsSurroundingsStay(bool isRelief)
    {
        ushort[] image = Size.Fill(_ => (ushort)random.Next(1000));
        int[] markers = random.Markers(Size, oneIn: 30), expected = new int[markers.Length];
        bool[] mask = random.Mask(Size);
        void Solve(ImageView samples, ImageView seeds, ImageView labels, ImageView inside)
        {
            if (isRelief) Watershed.OfRelief(samples, seeds, labels, inside);
            else Watershed.OfImage(samples, seeds, labels, inside);
        }

        Solve(new ImageView(image, Size), markers, expected, mask);

        int[] apart = Embed(new int[markers.Length], 77), inPlace = Embed(markers, 77);
        Solve(Within(Embed<ushort>(image, 9999)), markers, Within(apart), Within(Embed(mask, true)));
        Solve(new ImageView(image, Size), Within(inPlace), Within(inPlace), mask);
        Assert.Equal(Embed(expected, 77), apart);
        Assert.Equal(Embed(expected, 77), inPlace);
    }

    [Fact]
    public void EveryOtherOutputMayHaveGapsToo()
    {
        var mask = new ImageView(random.Mask(Size), Size);
        float[] flat = new float[Size.CellCount], spread = Embed(flat, 77);
        DistanceMap.OfMask(mask, flat);
        DistanceMap.OfMask(mask, Within(spread));
        Assert.Equal(Embed(flat, 77), spread);

        int[] flatNumbers = new int[flat.Length], spreadNumbers = Embed(flatNumbers, 77);
        Peaks.Mark(new ImageView(flat, Size), flatNumbers, leastDrop: 0);
        Peaks.Mark(Within(spread), Within(spreadNumbers), leastDrop: 0);
        Assert.Equal(Embed(flatNumbers, 77), spreadNumbers);

        Watershed.SplitObjects(mask, flatNumbers);
        Watershed.SplitObjects(mask, Within(spreadNumbers));
        Assert.Equal(Embed(flatNumbers, 77), spreadNumbers);

        Gradient.Magnitude(mask, flat);
        Gradient.Magnitude(mask, Within(spread));
        Assert.Equal(Embed(flat, 77), spread);
    }

    [Fact]
    public void ArraysAreIndexedBySliceRowAndColumn()
    {
        byte[,,] volume = { { { 0, 0, 0 }, { 9, 9, 0 } }, { { 0, 0, 9 }, { 9, 9, 9 } } };
        byte[,,] markers = new byte[2, 2, 3];
        (markers[0, 0, 0], markers[1, 1, 0]) = (1, 200);
        int[] labels = new int[12];
        Watershed.OfImage(volume, markers, labels);
        Assert.Equal(volume.Cast<byte>().Select(value => value == 0 ? 1 : 200), labels);
        Assert.Equal(new GridSize(3, 2, 2), new ImageView(volume).Size);
    }

    [Fact]
    public void MarkersAndLabelsMayLieSideBySideInNativeMemory()
    {
        int[] both = [1, 0, 0, 7, 7, 7, 0, 0, 2, 7, 7, 7];
        nint memory = Marshal.AllocHGlobal(48);
        Marshal.Copy(both, 0, memory, 12);
        var size = new GridSize(3, 2);
        Watershed.OfImage(
            ImageView.FromSpan<byte>((ReadOnlySpan<byte>)[0, 0, 9, 0, 9, 9], size),
            ImageView.FromPointer<int>(memory, size, rowBytes: 24),
            ImageView.FromPointer<int>(memory + 12, size, rowBytes: 24));
        Marshal.Copy(memory, both, 0, 12);
        Marshal.FreeHGlobal(memory);
        Assert.Equal([1, 0, 0, 1, 1, 2, 0, 0, 2, 1, 2, 2], both);
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 4, 2)]
    [InlineData(4, 0, 1)]
    public void AnEmptyImageHasNoObjects(int width, int height, int depth)
    {
        float[,,] image = new float[depth, height, width];
        int[] none = [];
        Watershed.OfImage(image, none, none);
        Watershed.OfRelief(image, none, none);
        Assert.Equal(0, Watershed.SplitObjects(image, none));
    }

    private static T[] Embed<T>(T[] values, T around) =>
        Outer.Fill(p => Size.Beside(p, (-2, -1, 0)) is int index ? values[index] : around);

    private static ImageView Within<T>(T[] outer)
        where T : unmanaged
    {
        int rowBytes = Buffer.ByteLength(outer) / outer.Length * Outer.Width;
        return ImageView.FromSpan(outer.AsSpan(Outer.Width + 2), Size, rowBytes: rowBytes, sliceBytes: rowBytes * Outer.Height);
    }
}
