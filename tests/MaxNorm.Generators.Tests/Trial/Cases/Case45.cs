// Key out a green screen in a BGRA video frame.
namespace Case45;

[GridLabeler(Neighborhood.Four)]
readonly ref partial struct ChromaKey(ReadOnlySpan<byte> bgra, int stride)
{
    readonly ReadOnlySpan<byte> bgra = bgra;

    int Greenness(Cell p)
    {
        var pixel = bgra.Slice(p.Y * stride + p.X * 4, 4);
        return pixel[1] - Math.Max(pixel[0], pixel[2]);
    }

    [Unary]
    UnaryTable<int> Actor(Cell p)
    {
        int lean = Greenness(p) - 45;
        return lean > 0 ? new(0, lean) : new(-lean, 0);
    }

    [Pairwise] int Hold(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 40 - Math.Abs(Greenness(p) - Greenness(q))) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(150, 84, 2, 32, seed: 4);
        byte[] packed = scene.Interleaved(k => k == 0 ? [60, 190, 50, 255] : [120, 140, 190, 255], noise: 12);
        const int Stride = 640;
        var frame = new byte[Stride * 84];
        for (int y = 0; y < 84; y++) Array.Copy(packed, y * 600, frame, y * Stride, 600);
        var labeler = new ChromaKey(frame, Stride);
        var size = new GridSize(150, 84);
        var actor = new bool[150 * 84];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, actor);
        return scene.Score(actor, k => k > 0);
    }
}
