namespace MaxNorm.Samples.Scribble.Tests;

public class PaintingStoreTests
{
    [Theory]
    [InlineData(2, 1000)]
    [InlineData(10, 250)]
    public void ThePaintingThatWasUsedLongestAgoMakesRoom(int mostPaintings, int mostPixels)
    {
        using var store = new PaintingStore(mostPaintings, mostPixels);
        Painting idle = Square(10);
        Guid busyId = store.Add(Square(10)), idleId = store.Add(idle);
        Painting busy = store.Use(busyId);
        store.Add(Square(10));

        Assert.Same(busy, store.Use(busyId));
        Assert.Throws<ObjectDisposedException>(() => store.Use(idleId));
        Assert.Throws<ObjectDisposedException>(idle.CopyLabels);
    }

    [Fact]
    public void APaintingOverTheBudgetStaysAlone()
    {
        using var store = new PaintingStore(mostPixels: 200);
        Guid small = store.Add(Square(10)), large = store.Add(Square(20));
        Assert.Equal(400, store.Use(large).CopyLabels().Length);
        Assert.Throws<ObjectDisposedException>(() => store.Use(small));
    }

    private static Painting Square(int side) => new(new DeepPicture(Picture.FromPixels(side, side, (_, _) => SKColors.Gray)));
}
