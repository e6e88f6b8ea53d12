// Number the islands of a hex map stored in axial coordinates.
namespace Case04;

record struct Hex(float Elevation, byte Moisture);

[GridLabeler(Neighborhood.None, Partition = true)]
partial class Islands(Hex[] hexes)
{
    [Mask] bool Dry(Cell p) => hexes[p.Index].Elevation > 0;

    [Pairwise(1, 0), Pairwise(0, 1), Pairwise(-1, 1)]
    static int Adjacent(Cell p, Cell q, bool differ) => differ ? 1 : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(84, 64, 9, 9, seed: 23);
        float[] elevation = scene.Floats(k => k == 0 ? -40 : 40, noise: 5);
        byte[] moisture = scene.Bytes(k => 100 + 10 * k, noise: 10, seed: 2);
        var labeler = new Islands(scene.Map(i => new Hex(elevation[i], moisture[i])));
        var size = new GridSize(84, 64);
        var islands = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, islands);
        return scene.Match(islands);
    }
}
