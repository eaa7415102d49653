"use client";

import styled from "@emotion/styled";

const Box = styled.div`
  color: teal;
`;

export default () => <Box />;
