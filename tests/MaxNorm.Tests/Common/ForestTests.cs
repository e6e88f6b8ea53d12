using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Tests.Common;

public unsafe class ForestTests
{
    private const int Grounds = 3;

    [Fact]
    public void RootsAndParitiesEqualThoseOfRelabelingByHand()
    {
        var random = new Random(1);
        for (int nodes = 1; nodes < 90; nodes++)
        {
            Check<WithParity>(nodes, parities: 2, random);
            Check<NoParity>(nodes, parities: 1, random);
        }
    }

    [Fact]
    public void FindingTheRootOfALongPathHalvesIt()
    {
        const int Nodes = 1000;
        int* bits = stackalloc int[Nodes];
        var forest = new Forest<NoParity>(new SignedNodes(new UncheckedSpan<int>(bits, Nodes)));
        for (int node = 0; node < Nodes; node++)
            forest.Link(new Node(node).Signed, new Node(Math.Max(node - 1, 0)).Signed);

        Assert.Equal(0, forest.Root(new Node(Nodes - 1).Signed).Bits);

        int steps = 0;
        for (SignedNode at = new Node(Nodes - 1).Signed; at.Bits != 0; at = forest.Parent(at))
            steps++;
        Assert.InRange(steps, 1, (Nodes / 2) + 2);
    }

    [Fact]
    public void TheBitTricksEqualTheirPlainForms()
    {
        int[] values = [int.MinValue, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, int.MaxValue - 1, int.MaxValue];
        foreach (var (a, b) in values.SelectMany(a => values.Select(b => (new SignedNode(a), new SignedNode(b)))))
        {
            bool haveOneNode = a.Node.Number == b.Node.Number;
            (SignedNode earlier, SignedNode later) = SignedNode.Order(a, b);

            Assert.Equal(haveOneNode ? 0 : -1, SignedNode.HaveTwoNodes(a, b));
            Assert.Equal(haveOneNode || (a.IsGround && b.IsGround), SignedNode.AreOneNodeOrGrounds(a, b));
            Assert.Equal((Math.Min(a.Bits, b.Bits), Math.Max(a.Bits, b.Bits)), (earlier.Bits, later.Bits));
        }
    }

    private static void Check<TParity>(int nodes, int parities, Random random)
    {
        int* bits = stackalloc int[Grounds + nodes];
        var forest = new Forest<TParity>(new SignedNodes(new UncheckedSpan<int>(bits, Grounds + nodes).From(Grounds)));
        var all = new NodeRange(-Grounds, nodes);
        Forest.MakeRoots(forest.Links, all);
        Dictionary<int, (int Root, int Parity)> expected = Enumerable.Range(all.First, all.Count).ToDictionary(node => node, node => (node, 0));

        for (int link = 0; link < nodes; link++)
        {
            int a = random.Next(all.First, all.End), b = random.Next(all.First, all.End), parity = random.Next(parities);
            var (from, to) = (expected[a], expected[b]);
            if (from.Root == to.Root)
                continue;

            forest.Link(forest.Find(new Node(a).Signed), forest.Root(new Node(b).Signed.Flip(parity)));
            foreach (int node in expected.Keys.Where(node => expected[node].Root == from.Root).ToList())
                expected[node] = (to.Root, expected[node].Parity ^ from.Parity ^ to.Parity ^ parity);
        }

        Forest.Flatten(forest, all);
        Assert.All(expected, pair => Assert.Equal(pair.Value, ((int)forest.Links[pair.Key].Node.Number, (int)forest.Links[pair.Key].Parity)));
    }
}
