namespace MaxNorm.Samples.Scribble.Tests;

public class StrokesTests
{
    private static readonly GridSize Size = new(90, 70);

    [Fact]
    public void EditsLeaveWhatTheRemainingDabsCoverAndChangeNothingOutsideTheirBox()
    {
        var random = new Random(1);
        var strokes = new Strokes(Size);
        Dab[] dabs = [];
        for (int round = 0; round < 60; round++)
        {
            byte[] before = [.. strokes.Markers];
            int keep = Math.Max(0, dabs.Length - random.Next(3));
            Dab[] added = Scenes.RandomDabs(random, Size, random.Next(4));
            GridBox box = strokes.Edit(keep, added);
            dabs = [.. dabs[..keep], .. added];

            Assert.Equal(Scenes.MarkersOf(dabs, Size), strokes.Markers);
            Assert.All(
                Enumerable.Range(0, before.Length).Where(cell => before[cell] != strokes.Markers[cell]).Select(Size.CellAt),
                cell => Assert.True(cell.X >= box.X && cell.X < box.X + box.Width && cell.Y >= box.Y && cell.Y < box.Y + box.Height));
        }
    }

    [Fact]
    public void TheBoxHoldsOnlyTheNewDab()
    {
        var strokes = new Strokes(Size);
        strokes.Edit(0, [new Dab(1, 5, 10, 10, 80, 60)]);
        Assert.Equal(new GridBox(38, 18, 14, 4), strokes.Edit(1, [new Dab(2, 2, 40, 20, 50, 20)]));
    }

    [Theory]
    [InlineData(-1, 1, 0)]
    [InlineData(2, 1, 0)]
    [InlineData(0, 0, 0)]
    [InlineData(0, double.NaN, 0)]
    [InlineData(0, 1, double.NaN)]
    [InlineData(0, 1, 1e300)]
    public void ABadEditIsRefusedWhole(int keep, double radius, double x)
    {
        var strokes = new Strokes(Size);
        Dab[] good = [new Dab(1, 5, 10, 10, 80, 60)];
        strokes.Edit(0, good);
        Assert.Throws<SampleException>(() => strokes.Edit(keep, [new Dab(2, 9, 5, 5, 5, 5), new Dab(2, radius, x, 0, 0, 0)]));
        Assert.Equal(Scenes.MarkersOf(good, Size), strokes.Markers);
    }
}
