/** Excel's functions.json. Every argument and result is a range of any values. */
function functionsMetadata(functions, helpPageUrl) {
  const anyRange = { type: "any", dimensionality: "matrix" };
  return {
    allowErrorForDataTypeAny: true,
    allowCustomDataForDataTypeAny: true,
    functions: functions.map(({ name, description, parameters, isVolatile }) => ({
      id: name,
      name,
      description,
      helpUrl: `${helpPageUrl}#${name}`,
      parameters: parameters.map(({ name, description, optional }) => ({
        name,
        description,
        ...anyRange,
        ...(optional && { optional }),
      })),
      result: anyRange,
      ...(isVolatile && { options: { volatile: true } }),
    })),
  };
}

module.exports = { functionsMetadata };
