// Separate the dense grains from the light ones in a CT volume of granite.
namespace Case21;

[GridLabeler(Neighborhood.Six)]
partial struct Granite(byte[,,] ct, byte[,,] marks)
{
    [Seed] bool? Mark(Cell p) => marks[p.Z, p.Y, p.X] switch { 0 => null, var mark => mark == 2 };

    [Pairwise]
    int Interface(Cell p, Cell q, bool differ)
    {
        int contrast = ct[p.Z, p.Y, p.X] - ct[q.Z, q.Y, q.X];
        return differ ? 255 - contrast : 0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(40, 36, 12, seed: 57, depth: 32);
        byte[] ct = scene.Bytes(k => k % 2 == 0 ? 90 : 200, noise: 4);
        var labeler = new Granite(scene.Volume(ct), scene.Volume(scene.Marks(k => (byte)(1 + k % 2))));
        var size = new GridSize(40, 36, 32);
        var dense = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, dense);
        return scene.Score(dense, k => k % 2 == 1);
    }
}
