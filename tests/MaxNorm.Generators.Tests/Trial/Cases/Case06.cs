// Reconstruct neurites in an electron-microscopy volume from a Python network's affinities.
namespace Case06;

[GridLabeler(Neighborhood.None, Partition = true)]
partial class Neurites(float[][] channels)
{
    [Pairwise(-1, 0, 0)] float Near0(Cell p, Cell q, bool differ) => Attract(0, p, differ);
    [Pairwise(0, -1, 0)] float Near1(Cell p, Cell q, bool differ) => Attract(1, p, differ);
    [Pairwise(0, 0, -1)] float Near2(Cell p, Cell q, bool differ) => Attract(2, p, differ);
    [Pairwise(-2, 0, 0)] float Far0(Cell p, Cell q, bool differ) => Repel(3, p, differ);
    [Pairwise(0, -5, 0)] float Far1(Cell p, Cell q, bool differ) => Repel(4, p, differ);
    [Pairwise(0, 0, -5)] float Far2(Cell p, Cell q, bool differ) => Repel(5, p, differ);

    float Attract(int channel, Cell p, bool differ) => differ ? channels[channel][p.Index] : 0;

    float Repel(int channel, Cell p, bool differ) => differ ? 0 : 1 - channels[channel][p.Index];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(36, 36, 14, seed: 46, depth: 24);
        (int Z, int Y, int X)[] offsets = [(-1, 0, 0), (0, -1, 0), (0, 0, -1), (-2, 0, 0), (0, -5, 0), (0, 0, -5)];
        var labeler = new Neurites([.. offsets.Select((o, c) => scene.Affinity(o.X, o.Y, o.Z, noise: 0.08, seed: c))]);
        var size = new GridSize(36, 36, 24);
        var neurites = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, neurites);
        return scene.Match(neurites);
    }
}
