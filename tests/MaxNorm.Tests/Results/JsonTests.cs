using System.Text.Json;
using System.Text.Json.Serialization;

namespace MaxNorm.Tests.Results;

public partial class JsonTests
{
    private static readonly object[] Values =
    [
        new GridSize(640, 480),
        new GridSize(4, 5, 6),
        new GridSize(4, 5, 0),
        default(GridSize),
        new GridBox(-1, 2, width: 3, height: 4),
        new GridBox(1, 2, 3, 4, 5, depth: 0),
        new Preference<DayOfWeek, short>(DayOfWeek.Friday, 9),
        new Cell(7, 1, 2, 3),
        new Literal(5, true),
        new Term(3, 3, isUnary: true),
        new Term(3, 3, isUnary: false),
        new UnaryTable<float>(0.1f, -2),
        new PairTable<byte>(1, 2, 3, 4),
        new LabelingResult<ulong>(ulong.MaxValue, new Term(1, 2, isUnary: false)),
        new LabelingResult<ulong>(0, null),
        new LabelingResult<double>(double.PositiveInfinity, new Term(4, 4, isUnary: true)),
        new Implication<int>(new Literal(1, true), new Literal(2, false), 3, new Term(1, 2, isUnary: false), 9),
        new Implication<int>(new Literal(1, false), new Literal(1, true), null, null, 0),
    ];

    [Theory]
    [InlineData(false, JsonSerializerDefaults.General, JsonIgnoreCondition.Never)]
    [InlineData(false, JsonSerializerDefaults.Web, JsonIgnoreCondition.WhenWritingDefault)]
    [InlineData(true, JsonSerializerDefaults.General, JsonIgnoreCondition.Never)]
    [InlineData(true, JsonSerializerDefaults.Web, JsonIgnoreCondition.WhenWritingDefault)]
    public void EveryValueComesBack(bool isGenerated, JsonSerializerDefaults defaults, JsonIgnoreCondition ignored)
    {
        var options = new JsonSerializerOptions(defaults)
        {
            TypeInfoResolver = isGenerated ? Generated.Default : null,
            DefaultIgnoreCondition = ignored,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        };
        Assert.All(Values, value => Assert.Equal(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, value.GetType(), options), value.GetType(), options)));
    }

    // Without the attribute a struct is read as zeros, and nothing is thrown.
    [Fact]
    public void EveryPublicStructNamesItsJsonConstructor() =>
        Assert.Empty(
            from type in typeof(GridSize).Assembly.GetExportedTypes()
            where type is { Namespace: "MaxNorm", IsValueType: true, IsEnum: false, IsByRefLike: false }
            where !type.GetConstructors().Any(constructor => constructor.IsDefined(typeof(JsonConstructorAttribute), inherit: false))
            select type.Name);

    [Fact]
    public void WhatTheReleaseWroteIsReadAndStillWritten()
    {
        const string size = """{"Width":3,"Height":2,"Depth":1,"CellCount":6}""";
        const string result = """{"Cost":5,"Bottleneck":{"First":1,"Second":0,"IsUnary":false}}""";
        var problem = new LabelingProblem<int>(2);
        problem.AddPairwise(1, 0, 5, 6, 7, 8);
        LabelingResult<int> solved = IncrementalSolver.Solve(problem, new bool[2]);

        Assert.Equal((size, result), (JsonSerializer.Serialize(new GridSize(3, 2)), JsonSerializer.Serialize(solved)));
        Assert.Equal((new GridSize(3, 2), solved), (JsonSerializer.Deserialize<GridSize>(size), JsonSerializer.Deserialize<LabelingResult<int>>(result)));
    }

    [Fact]
    public void ASizeWithNoDepthIsFlat() => Assert.Equal(new GridSize(3, 2), JsonSerializer.Deserialize<GridSize>("""{"Width":3,"Height":2}"""));

    [Theory]
    [InlineData(typeof(GridSize), """{"Width":-3,"Height":2}""", "width")]
    [InlineData(typeof(Literal), """{"Variable":-1,"Value":true}""", "variable")]
    [InlineData(typeof(Term), """{"First":-1,"Second":2}""", "first")]
    [InlineData(typeof(Term), """{"First":1,"Second":-2}""", "second")]
    [InlineData(typeof(Term), """{"First":1,"Second":2,"IsUnary":true}""", "second")]
    public void AnImpossibleValueIsRefusedByName(Type type, string json, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => JsonSerializer.Deserialize(json, type));

    [JsonSerializable(typeof(GridSize))]
    [JsonSerializable(typeof(GridBox))]
    [JsonSerializable(typeof(Preference<DayOfWeek, short>))]
    [JsonSerializable(typeof(Cell))]
    [JsonSerializable(typeof(UnaryTable<float>))]
    [JsonSerializable(typeof(PairTable<byte>))]
    [JsonSerializable(typeof(LabelingResult<ulong>))]
    [JsonSerializable(typeof(LabelingResult<double>))]
    [JsonSerializable(typeof(Implication<int>))]
    private sealed partial class Generated : JsonSerializerContext;
}
